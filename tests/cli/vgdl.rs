//! Tests of `solarium vgdl`.

use serde_json::{Value, json};

use super::TestDir;

const QUICK: &str = "--seed 1 --population 3 --generations 2 --steps 100";
const VAULT: &str = include_str!("../../characters/vgdl/vault.txt");

type Grid = Vec<Vec<char>>;

fn levels(dir: &TestDir, arguments: &str) -> Vec<Grid> {
    let grid = |line: &Value| {
        line["level"].as_str().unwrap().lines().map(|row| row.chars().collect()).collect()
    };
    let grids: Vec<Grid> =
        dir.json(&format!("vgdl evolve {arguments} {QUICK}")).iter().map(grid).collect();
    assert_eq!(grids.len(), 10);
    grids
}

fn places(grid: &Grid, characters: &str) -> Vec<(usize, usize)> {
    let cells = (0..grid.len()).flat_map(|y| (0..grid[y].len()).map(move |x| (x, y)));
    cells.filter(|&(x, y)| characters.contains(grid[y][x])).collect()
}

fn touch(a: (usize, usize), b: (usize, usize)) -> bool {
    a.0.abs_diff(b.0) + a.1.abs_diff(b.1) == 1
}

#[test]
fn play_stops_at_the_games_end_or_the_actions() {
    let dir = TestDir::new();
    dir.write("game.txt", VAULT);
    dir.write("level.txt", "\u{feff}wwwww \r\nwAkvw\r\nwwwww\r\n\r\n");
    let end = |actions| {
        let end = dir.json(&format!("vgdl play game.txt level.txt --actions={actions}")).remove(0);
        json!([end["ticks"], end["score"], end["won"]])
    };
    assert_eq!(
        [end(""), end("UR"), end("rrRR")],
        [json!([0, 0, null]), json!([2, 5, null]), json!([2, 15, true])]
    );
}

#[test]
fn evolved_levels_are_files_with_winning_replays_and_do_not_depend_on_threads() {
    let dir = TestDir::new();
    let mut found = dir.json(&format!("vgdl evolve vault {QUICK} --out found"));
    let mut again = dir.json(&format!("vgdl evolve found/vault.txt {QUICK} --threads 1"));
    found.iter_mut().chain(&mut again).for_each(|line| drop(line["run"].take()));
    assert_eq!(found, again);
    assert!(found[0]["fitness"].as_f64().unwrap() > 900.0 && found[0]["idle"]["wins"] == 0.0);
    for (number, line) in found.iter().enumerate().filter(|(_, line)| line["proof"].is_object()) {
        let (seed, actions) = (&line["proof"]["seed"], line["proof"]["actions"].as_str().unwrap());
        let play = format!(
            "vgdl play found/vault.txt found/vault_lvl{number}.txt --seed {seed} --actions {actions}"
        );
        assert_eq!(dir.json(&play)[0]["won"], true);
    }
}

#[test]
fn levels_keep_the_rules_that_follow_from_their_game() {
    let dir = TestDir::new();
    for grid in levels(&dir, "vault") {
        let is_border = |&(x, y): &(usize, usize)| x % 9 == 0 || y % 7 == 0;
        let (border, inner): (Vec<_>, Vec<_>) = places(&grid, "w").into_iter().partition(is_border);
        let counts = [
            border.len(),
            inner.len(),
            places(&grid, "A").len(),
            places(&grid, "k").len(),
            places(&grid, "-|").len(),
        ];
        assert!(matches!(counts, [32, ..=12, 1, 1, 1..=12]), "{grid:?}");
    }
    for grid in levels(&dir, "comets") {
        assert!(
            places(&grid, "r").iter().all(|&(_, y)| y == 0) && places(&grid, "A")[0].1 == 7,
            "{grid:?}"
        );
    }
    for grid in levels(&dir, "warp") {
        assert_eq!(places(&grid, "p").len(), places(&grid, "o").len());
    }
    for grid in levels(&dir, "quench") {
        let can_be_pushed = |&(x, y): &(usize, usize)| {
            ![grid[y][x - 1], grid[y][x + 1]].contains(&'w')
                || ![grid[y - 1][x], grid[y + 1][x]].contains(&'w')
        };
        assert!(places(&grid, "i").iter().all(can_be_pushed), "{grid:?}");
    }
}

#[test]
fn levels_keep_the_rules_that_are_switched_on() {
    let flags = "vault --reachable --symmetric --formations --count wall=20-30 --width 12 --height 9 --fitness skill";
    for grid in levels(&TestDir::new(), flags) {
        let mut walls = places(&grid, "w");
        walls.retain(|&(x, y)| x % 11 != 0 && y % 8 != 0);
        assert!((20..=30).contains(&walls.len()), "{grid:?}");
        assert!(
            walls
                .iter()
                .all(|&(x, y)| grid[y][11 - x] == 'w'
                    && walls.iter().any(|&other| touch(other, (x, y)))),
            "{grid:?}"
        );
        let (mut frontier, mut unreached) = (places(&grid, "A"), places(&grid, ".kvc-|"));
        while let Some(cell) = frontier.pop() {
            frontier.extend(unreached.extract_if(.., |&mut other| touch(cell, other)));
        }
        assert_eq!(unreached, [], "{grid:?}");
    }
}

#[test]
fn rules_with_no_answer_are_a_result() {
    let result = TestDir::new()
        .run(&format!("vgdl evolve vault {QUICK} --count vault=0 --json"))
        .success()
        .stdout("");
    assert!(
        String::from_utf8_lossy(&result.get_output().stderr)
            .starts_with("No level: none of 24 rulesets")
    );
}

#[test]
fn names_that_mean_something_to_the_solver_stay_names() {
    let dir = TestDir::new();
    dir.write(
        "game.txt",
        VAULT.replace("coin", "not").replace("vault", "X-1").replace("thief", "tyvæ"),
    );
    assert!(
        levels(&dir, "game.txt")
            .iter()
            .all(|grid| places(grid, "A").len() == 1 && !places(grid, "v").is_empty())
    );
    dir.write("game.txt", VAULT.replace("coin", "c\").:-"));
    dir.assert_refused("vgdl evolve game.txt", &["game.txt", "line 8", "cannot name a sprite"]);
}

#[test]
fn bad_input_is_named_by_its_file_and_line_or_its_flag() {
    let dir = TestDir::new();
    dir.write("typo.txt", VAULT.replace("stepBack", "stepback"));
    dir.write("ragged.txt", "www\nwA\nwww");
    dir.write("unmapped.txt", "wAw\nw?w");
    dir.write("growing.txt", VAULT.replace("coin > Immovable", "coin > SpawnPoint stype=coin"));
    dir.write("level.txt", "A.cv");
    let refusals: [(&str, &[&str]); 9] = [
        ("play typo.txt level.txt --actions N", &["typo.txt", "line 25", "stepBack"]),
        ("play vault ragged.txt --actions N", &["ragged.txt", "line 2"]),
        ("play vault unmapped.txt --actions N", &["unmapped.txt", "line 2", "?"]),
        ("play vault --actions UX", &["--actions", "letter 2"]),
        ("play growing.txt level.txt --player idle", &["growing.txt", "2,000 moving sprites"]),
        ("evolve missing.txt", &["missing.txt"]),
        ("evolve vault --width 99", &["--width", "5 to 20"]),
        ("evolve vault --without 99", &["--without", "rules 1 to"]),
        ("evolve vault --count cat=1", &["--count", "coin"]),
    ];
    refusals.iter().for_each(|(line, expected_words)| {
        dir.assert_refused(&format!("vgdl {line}"), expected_words)
    });
}

#[test]
fn version_1s_links_open_and_play_as_they_did() {
    let (dir, samples) = (TestDir::new(), include_str!("../samples/vgdl-links-v1.json"));
    let samples: Value = serde_json::from_str(samples).unwrap();
    let link = |kind: &str| format!("#/s/{}", samples[kind].as_str().unwrap());
    assert_eq!(dir.json(&format!("replay {}", link("attempt")))[0], samples["end"]);
    assert_eq!(dir.json(&format!("vgdl play {} --actions NNN", link("course")))[0]["ticks"], 3);
    dir.write("citing.txt", format!("# After {}\n{VAULT}", link("course")));
    dir.assert_refused("vgdl link citing.txt", &["give a LEVEL"]);
    dir.write("saved.txt", link("course") + "\r\n");
    assert_eq!(dir.text("vgdl link saved.txt"), dir.text(&format!("vgdl link {}", link("course"))));
}

/// Runs `vgdl evolve` with one script on the PATH, and expects it to fail. Returns what it printed
/// to standard output and to standard error.
#[cfg(unix)]
fn fail_with_solver(dir: &TestDir, name: &str, script: &str) -> [String; 2] {
    use std::os::unix::fs::PermissionsExt;

    dir.write(name, format!("#!/bin/sh\n{script}\n"));
    std::fs::set_permissions(dir.path().join(name), PermissionsExt::from_mode(0o755)).unwrap();
    let line = "vgdl evolve vault --seed 1 --population 1 --steps 20 --threads 1 --out found";
    let mut command = assert_cmd::Command::new(env!("CARGO_BIN_EXE_solarium"));
    command.current_dir(dir.path()).args(line.split(' '));
    command.env("REAL_PATH", std::env::var_os("PATH").unwrap()).env("PATH", dir.path());
    let output = command.assert().code(1).get_output().clone();
    [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap())
}

#[cfg(unix)]
#[test]
fn a_solver_that_dies_does_not_take_the_earlier_generations_with_it() {
    let dir = TestDir::new();
    let stand_in = r#"[ "$1" = --version ] && exit
for _ in 1 2 3; do read -r line; printf '%s\n' "$line"; done | PATH=$REAL_PATH node "$@""#;
    let [printed, message] = fail_with_solver(&dir, "node", stand_in);
    assert!(message.contains("running the solver"));
    assert!(printed.contains(&dir.read("found/vault_lvl0.txt")));
    assert!(dir.path().join("found/checkpoint").exists());
}

#[cfg(unix)]
#[test]
fn an_installed_clingos_error_is_shown() {
    // clingo 5.8 prints a well-formed answer without a model before it exits with an error.
    let failing =
        r#"echo '{"Call": [{}], "Result": "UNKNOWN"}'; echo '*** ERROR: (clingo): bad' >&2"#;
    let starts = r#"[ "$1" = --version ] && exit"#;
    for (script, words) in [
        (format!("{starts}\n{failing}; exit 65"), "*** ERROR: (clingo): bad"),
        (format!("{starts}\nkill -9 $$"), "SIGKILL"),
        ("echo 'libclingo.so is missing' >&2; exit 127".to_owned(), "libclingo.so is missing"),
    ] {
        let [_, message] = fail_with_solver(&TestDir::new(), "clingo", &script);
        assert!(message.contains(words) && !message.contains("No level"), "{message}");
    }
}
