//! Tests of `solarium evaluate` and `show`, and the ways to name a character.

use std::process::{Command, Stdio};

use crate::TestDir;

#[test]
fn prints_the_fixed_fields_for_each_character() {
    let lines = TestDir::new().json("evaluate frank MagneT --repeats 5 --seed 1");
    assert_eq!([&lines[0]["name"], &lines[1]["name"]], ["Frank", "MagneT"]);
    for line in lines {
        assert_eq!(line["games"], 20);
        let metrics: Vec<&String> = line["metrics"].as_object().unwrap().keys().collect();
        assert_eq!(
            metrics,
            [
                "characterWon",
                "gameLength",
                "hitInteractions",
                "leadChange",
                "leastInteractionType",
                "nearDeathFrames",
                "stageCoverage"
            ]
        );
        assert_eq!(line["ticks"].as_f64().unwrap() / 20.0, line["metrics"]["gameLength"]);
        assert_eq!(line["feasible"], line["feasibility"] == 1.0);
    }
}

#[test]
fn figures_follow_from_the_seed_and_player_alone() {
    let dir = TestDir::new();
    let first = dir.json("evaluate brail --threads 1").remove(0);
    let again = |flags: &str| {
        dir.json(&format!("evaluate frank brail --seed {} {flags}", first["seed"])).remove(1)
    };
    assert_eq!(again("--threads 2"), first);
    assert_ne!(again("--player described")["ticks"], first["ticks"]);
    assert_ne!(again("--player beginner")["ticks"], first["ticks"]);
}

#[test]
fn what_show_prints_is_a_file_that_measures_the_same() {
    let dir = TestDir::new();
    dir.write("mine.json", dir.text("show schmathias"));
    assert_eq!(dir.json("evaluate mine.json --seed 1"), dir.json("evaluate schmathias --seed 1"));
    assert_eq!(dir.json("show mine.json")[0]["abilities"][1]["name"], "Hook");
}

#[test]
fn the_table_marks_the_criteria_that_are_missed() {
    let dir = TestDir::new();
    dir.write(
        "statue.json",
        dir.text("show frank").replace("\"moveVelocity\": 500.0", "\"moveVelocity\": 0"),
    );
    let table = dir.text("evaluate statue.json --seed 1");
    let row = table.lines().find(|line| line.contains("Frank")).unwrap();
    assert!(row.contains('*') && row.ends_with("no"), "{table}");
}

#[test]
fn a_bad_character_is_refused_by_file_and_field_before_any_output() {
    let dir = TestDir::new();
    let frank = dir.text("show frank");
    let cases = [
        (frank.replace("\"damage\": 300.0", "\"damage\": NaN"), "abilities[1].damage"),
        (frank.replace("\"damage\": 300.0,", ""), "abilities[1].damage"),
        (frank.replace("moveVelocity", "moveVelocty"), "moveVelocty"),
        (frank[..200].to_owned(), "not valid JSON"),
        (frank.clone() + &" ".repeat(1_000_000), "1 MB"),
    ];
    for (contents, expected_words) in cases {
        dir.write("bad.json", contents);
        dir.assert_refused("evaluate frank bad.json --json", &["bad.json", expected_words]);
        dir.assert_refused("show bad.json", &["bad.json", expected_words]);
    }
    dir.assert_refused("evaluate franc", &["franc", "Schmathias"]);
    dir.assert_refused("evaluate frank --repeats 0", &["--repeats"]);
    dir.assert_refused("evaluate frank --threads 0", &["--threads"]);
    #[cfg(unix)]
    dir.assert_refused("show /dev/zero", &["1 MB"]);
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut command = Command::new(env!("CARGO_BIN_EXE_solarium"));
    let output =
        command.args(["show", "frank"]).stdout(writer).stderr(Stdio::piped()).output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
}

#[test]
fn every_command_takes_a_link_and_says_what_is_wrong_with_a_bad_one() {
    let dir = TestDir::new();
    let url = dir.json("link magnet")[0]["url"].as_str().unwrap().to_owned();
    for command in [
        "show",
        "link",
        "evaluate --seed 1",
        "evolve --out run --force --generations 1 --seed 1 --like",
    ] {
        assert_eq!(dir.json(&format!("{command} {url}")), dir.json(&format!("{command} magnet")));
        dir.assert_refused(&format!("{command} {}", &url[..url.len() - 5]), &["cut short"]);
    }
    dir.write("link.txt", &url);
    assert_eq!(dir.json("show link.txt"), dir.json("show magnet"));
    dir.write("magnet.json", dir.text("show magnet"));
    dir.assert_refused("replay magnet.json", &["magnet.json", "not a replay"]);
    dir.assert_refused(&format!("replay {url}"), &["to a character, not to a replay"]);
}
