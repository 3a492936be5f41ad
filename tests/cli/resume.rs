//! Tests of resuming `solarium evolve` from a checkpoint.

use crate::TestDir;

#[test]
fn a_killed_run_resumes_to_the_same_bytes_and_only_with_its_own_settings() {
    for flags in ["--algorithm atlas --games 100000", "--repeats 200 --generations 3"] {
        let dir = TestDir::new();
        dir.kill_at(&format!("evolve --out cut {flags} --seed 1"), "cut/checkpoint", 1);
        let checkpoint = dir.read("cut/checkpoint");
        let again = format!("evolve --out cut {flags}");
        dir.assert_refused(&again, &["unfinished run", "--resume"]);
        dir.assert_refused(&format!("{again} --resume --seed 2"), &["checkpoint", "seed was 1"]);
        dir.assert_refused(
            &format!("{again} --resume --player beginner"),
            &["player was \"classic\""],
        );
        dir.assert_refused("evolve --out cut --resume --algorithm fi2ns", &["algorithm was"]);
        let flipped = format!("{}!{}", &checkpoint[..200], checkpoint[200..].replacen('A', "B", 1));
        for damaged in [&checkpoint[..checkpoint.len() / 2], &flipped, ""] {
            dir.write("cut/checkpoint", damaged);
            dir.assert_refused(&format!("{again} --resume"), &["checkpoint", "damaged"]);
            assert_eq!(dir.read("cut/checkpoint"), damaged);
        }
        dir.write("cut/checkpoint", checkpoint);
        let resumed = dir.text(&format!("{again} --resume --json"));
        let whole = dir.text(&format!("evolve --out whole {flags} --seed 1 --json"));
        assert_eq!(resumed.replace("\"cut", "\"whole"), whole);
        assert_eq!(dir.read("cut/run.json"), dir.read("whole/run.json"));
        assert!(!dir.path().join("cut/checkpoint").exists());
    }
}

#[test]
fn version_1s_checkpoints_resume_to_the_unbroken_runs() {
    for (sample, flags) in [
        (include_str!("../samples/checkpoint-atlas-v1.txt"), "--algorithm atlas --games 30000"),
        (include_str!("../samples/checkpoint-fins-v1.txt"), "--repeats 60 --generations 3"),
        (
            include_str!("../samples/checkpoint-balanced-v1.txt"),
            "--algorithm balanced --games 6000",
        ),
    ] {
        let dir = TestDir::with_checkpoint(sample);
        dir.text(&format!("evolve --out cut {flags} --resume"));
        // The checkpoint keeps its classic moves by itself, but a new run has to ask for them.
        let flags = flags.replace("balanced", "balanced --moves classic");
        dir.text(&format!("evolve --out whole {flags} --seed 1"));
        assert_eq!(dir.read("cut/run.json"), dir.read("whole/run.json"));
    }
}

#[test]
fn impossible_criteria_are_reported_and_settings_are_for_the_atlas() {
    let dir = TestDir::new();
    dir.write("long.json", dir.text("settings").replace("\"least\": 0.2", "\"least\": 0.99"));
    let summary = dir
        .json("evolve --out run --algorithm atlas --games 2000 --settings long.json --seed 1")
        .remove(0);
    assert!(summary["unmet"][0].as_str().unwrap().starts_with("stageCoverage at least 0.99"));
    assert!(summary["characters"].as_array().unwrap().is_empty() && summary["nearest"].is_string());
    assert_eq!(dir.json("evaluate brail --settings long.json --seed 1")[0]["feasible"], false);
    dir.assert_refused("evolve --out other --settings long.json", &["--algorithm atlas"]);
    dir.assert_refused("evolve --out other --algorithm atlas --games 5", &["--games"]);
    dir.assert_refused(
        "roster --out few --games 2000 --settings long.json",
        &["--size", "0 characters"],
    );
}
