//! Tests of `solarium match`, and of the learned players in other commands.

use crate::TestDir;

const WEIGHTS: &[u8] = include_bytes!("../samples/player-v1.weights");

#[test]
fn the_result_follows_from_the_seed_on_any_number_of_threads() {
    let dir = TestDir::new();
    for players in ["learned,classic", "Strong,NOVICE", "sharp,learned-2"] {
        let line = format!("match frank brail --players {players} --repeats 5");
        let first = dir.json(&format!("{line} --threads 1")).remove(0);
        assert_eq!(dir.json(&format!("{line} --threads 3 --seed {}", first["seed"]))[0], first);
        let count = |name: &str| first[name].as_f64().unwrap();
        assert_eq!(count("games"), 5.0);
        assert_eq!(count("points"), (count("wins") + count("draws") / 2.0) / 5.0);
    }
}

#[test]
fn each_player_keeps_its_character_in_both_seats() {
    let dir = TestDir::new();
    dir.write("statue.json", dir.text("show frank").replace("Velocity\": 500.0", "Velocity\": 0"));
    let points = |line: &str| {
        dir.json(&format!("match {line} --repeats 40 --seed 1"))[0]["points"].as_f64().unwrap()
    };
    assert!(points("frank frank --players learned,beginner") > 0.9);
    assert!(points("frank frank --players beginner,learned") < 0.1);
    assert!(points("frank statue.json --players learned,learned") > 0.8);
    assert!(points("statue.json frank --players learned,learned") < 0.2);
}

#[test]
fn a_single_match_is_played_and_shown_as_a_table() {
    let table = TestDir::new().text("match frank magnet --repeats 1 --seed 1");
    assert!(table.contains("MagneT") && table.contains("learned-1"), "{table}");
    assert!(table.contains("Matches: 1, with seed 1."), "{table}");
}

#[test]
fn a_file_of_weights_plays_as_the_shipped_player_with_those_weights() {
    let dir = TestDir::new();
    dir.write("copy.weights", include_bytes!("../../weights/learned-2.weights"));
    let play = |player| dir.json(&format!("match frank brail --players {player},classic --seed 1"));
    assert_eq!(play("copy.weights"), play("learned-2"));
}

#[test]
fn bad_players_are_refused_by_name() {
    let dir = TestDir::new();
    dir.write("short.weights", &WEIGHTS[..1000]);
    dir.write("newer.weights", [&WEIGHTS[..8], &[3], &WEIGHTS[9..]].concat());
    dir.write("large.weights", WEIGHTS.repeat(1_000_000 / WEIGHTS.len() + 1));
    for (players, words) in [
        ("learned", &["--players", "two players"][..]),
        ("learned,", &["--players", "two players"]),
        ("lerned,classic", &["lerned", "novice"]),
        ("gone.weights,classic", &["gone.weights"]),
        ("classic,short.weights", &["short.weights", "cut short"]),
        ("newer.weights,classic", &["newer.weights", "version 3"]),
        ("large.weights,classic", &["large.weights", "1 MB"]),
    ] {
        dir.assert_refused(&format!("match frank frank --players {players}"), words);
    }
}

#[test]
fn a_run_and_its_settings_name_the_weights_that_judged() {
    let dir = TestDir::new();
    dir.write("mine.json", r#"{"player": "Learned"}"#);
    assert!(dir.text("settings --settings mine.json").contains(r#""player": "learned-1""#));
    for algorithm in ["atlas --games 400", "fins --population 4 --generations 1 --repeats 2"] {
        dir.json(&format!(
            "evolve --player learned --out run --force --seed 1 --algorithm {algorithm}"
        ));
        assert!(dir.read("run/run.json").contains(r#""player": "learned-1""#), "{algorithm}");
    }
}
