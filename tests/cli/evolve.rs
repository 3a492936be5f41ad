//! Tests of `solarium evolve`.

use serde_json::Value;

use crate::TestDir;

const QUICK: &str = "--init existing --generations 3";

fn paths(summary: &Value) -> Vec<&str> {
    summary["characters"].as_array().unwrap().iter().map(|path| path.as_str().unwrap()).collect()
}

#[test]
fn a_default_run_plays_48_000_matches_and_writes_its_feasible_characters() {
    let dir = TestDir::new();
    let summary = dir.json("evolve --out run --seed 1").remove(0);
    assert_eq!(summary["games"], 48_000);
    assert!(summary["ticks"].as_u64().unwrap() > 48_000 * 1000);
    assert!(summary["diversity"].as_f64().unwrap() > 0.0);
    let measured = dir.json(&format!("evaluate {}", paths(&summary).join(" ")));
    let manifest: Value = serde_json::from_str(&dir.read("run/run.json")).unwrap();
    assert_eq!(manifest["generations"][29]["feasible"], measured.len());
}

#[test]
fn one_and_two_threads_write_the_same_bytes() {
    let dir = TestDir::new();
    let files = |threads: u32| {
        let flags = format!("{QUICK} --algorithm fi2ns --seed 1 --threads {threads}");
        let summary = dir.json(&format!("evolve --out t{threads} {flags}")).remove(0);
        let manifest = format!("t{threads}/run.json");
        paths(&summary)
            .into_iter()
            .chain([manifest.as_str()])
            .map(|path| dir.read(path))
            .collect::<Vec<_>>()
    };
    let on_one = files(1);
    assert!(on_one.len() > 1);
    assert_eq!(files(2), on_one);
}

#[test]
fn an_earlier_run_is_replaced_only_when_asked_and_other_files_never() {
    let dir = TestDir::new();
    let first = dir.json(&format!("evolve --out run {QUICK} --seed 1")).remove(0);
    let manifest = dir.read("run/run.json");
    dir.write("run/notes.json", "mine");
    dir.assert_refused(&format!("evolve --out run {QUICK} --seed 2"), &["run", "--force"]);
    assert_eq!(dir.read("run/run.json"), manifest);

    let second = dir.json(&format!("evolve --out run {QUICK} --seed 2 --force")).remove(0);
    assert_ne!(paths(&first), paths(&second));
    assert_eq!(dir.path().join("run").read_dir().unwrap().count(), paths(&second).len() + 2);
    assert_eq!(dir.read("run/notes.json"), "mine");

    // Without its manifest a run's files are anybody's, so the same run goes beside them.
    std::fs::remove_file(dir.path().join("run/run.json")).unwrap();
    dir.write(paths(&second)[0], "edited");
    dir.json(&format!("evolve --out run {QUICK} --seed 2"));
    assert_eq!(dir.read(paths(&second)[0]), "edited");
}

#[test]
fn force_reads_a_version_1_manifest_and_deletes_nothing_outside_the_folder() {
    let dir = TestDir::new();
    let sample = include_str!("../samples/run-v1.json");
    let listed =
        serde_json::from_str::<Value>(sample).unwrap()["files"][0].as_str().unwrap().to_owned();
    std::fs::create_dir(dir.path().join("run")).unwrap();
    dir.write("run/run.json", sample.replace(&listed, "../precious.json"));
    dir.assert_refused(&format!("evolve --out run {QUICK} --force"), &["run.json"]);

    dir.write("run/run.json", sample);
    dir.write(&format!("run/{listed}"), "stale");
    dir.json("evolve --out run --population 2 --generations 1 --seed 1 --force");
    assert!(!dir.path().join("run").join(listed).exists());
}

#[test]
fn a_run_with_nothing_feasible_says_so_and_keeps_the_nearest() {
    let dir = TestDir::new();
    let hopeless = "--population 2 --generations 1 --seed 1";
    let text = dir.text(&format!("evolve --out a {hopeless}"));
    assert!(text.contains("No character is feasible") && text.contains("nearest-"), "{text}");
    let summary = dir.json(&format!("evolve --out b {hopeless}")).remove(0);
    assert!(paths(&summary).is_empty());
    assert!(dir.read(summary["nearest"].as_str().unwrap()).contains("abilities"));
}

#[test]
fn a_budget_of_games_sets_the_generations() {
    let dir = TestDir::new();
    let games = |flags: &str| {
        dir.json(&format!("evolve --out run --force --population 2 --repeats 1 {flags}"))[0]["games"].clone()
    };
    assert_eq!([games("--games 407"), games("--games 407 --generations 3")], [400, 24]);
}

#[test]
fn nonsensical_settings_are_refused_before_anything_is_written() {
    let dir = TestDir::new();
    for flags in [
        "--population 1",
        "--population -4",
        "--population 100000",
        "--generations 0",
        "--repeats 0",
        "--repeats 0 --games 5000",
        "--neighbours 0",
        "--mutation-chance 1.5",
        "--body-spread NaN",
        "--games 10",
        "--population 2 --like frank --like brail --like magnet",
        "--algorithm magic",
    ] {
        dir.assert_refused(
            &format!("evolve --out run {flags}"),
            &[flags.split(' ').next().unwrap()],
        );
    }
    assert!(!dir.path().join("run").exists());
    dir.write("file", "");
    dir.assert_refused("evolve --out file", &["--out file"]);
}

#[cfg(unix)]
#[test]
fn a_full_disk_leaves_no_partial_file_and_the_results_or_their_seed_are_told() {
    let dir = TestDir::new();
    dir.write("shard.json", include_str!("../samples/shard-v1.json"));
    for (line, expected) in [
        ("evolve --out out --population 2 --generations 1 --seed 7", "--seed 7"),
        ("roster --out out --size 2 --games 20000 --seed 7", "--seed 7"),
        ("waves evolve --difficulty 0.2 --intensity 0.2 --out out/a.json --seed 7", "seed was 7"),
        ("experiment merge shard.json --out out", "strong, evolved"),
    ] {
        // With no room under this limit, every write to a file fails.
        let script = format!("trap '' XFSZ; ulimit -f 0; exec \"$0\" {line} 2>&1");
        let mut shell = assert_cmd::Command::new("sh");
        shell.current_dir(dir.path()).args(["-c", &script, env!("CARGO_BIN_EXE_solarium")]);
        let text = String::from_utf8(shell.assert().code(1).get_output().stdout.clone()).unwrap();
        assert!(text.contains("error: writing") && text.contains(expected), "{line}: {text}");
        assert_eq!(dir.path().join("out").read_dir().unwrap().count(), 0, "{line}");
    }
}
