//! Tests of the balanced search, its rosters, and `solarium balance`.

use serde_json::Value;

use crate::TestDir;

const EVOLVE: &str = "evolve --algorithm balanced --seed 1";

#[test]
fn a_killed_run_resumes_to_the_same_bytes_on_its_own_axes() {
    let (dir, flags) = (TestDir::new(), "--games 16000 --axes tempo,speed");
    dir.kill_at(&format!("{EVOLVE} {flags} --out cut"), "cut/checkpoint", 1);
    dir.assert_refused(&format!("{EVOLVE} --games 16000 --out cut --resume"), &["axes was"]);
    dir.text(&format!("{EVOLVE} {flags} --out cut --resume"));
    let table = dir.text(&format!("{EVOLVE} {flags} --out whole"));
    assert!(table.contains("tempo") && table.contains("balanced in whole"), "{table}");
    assert_eq!(dir.read("cut/run.json"), dir.read("whole/run.json"));
    let run: Value = serde_json::from_str(&dir.read("whole/run.json")).unwrap();
    assert_eq!(run["cells"][0]["bins"].as_array().unwrap().len(), 2);
}

#[test]
fn impossible_limits_and_criteria_are_named() {
    let dir = TestDir::new();
    for (settings, expected) in [
        (r#"{"balance": {"minCasts": 0.5}}"#, "minCasts"),
        (r#"{"balance": {"maxAlone": 0, "minGap": 0.9}}"#, "maxAlone"),
        (r#"{"criteria": {"stageCoverage": {"least": 0.99}}}"#, "stageCoverage at least 0.99"),
    ] {
        dir.write("mine.json", settings);
        let line = format!("{EVOLVE} --games 1500 --settings mine.json --out run --force");
        let summary = dir.json(&line).remove(0);
        assert!(summary["unmet"][0].as_str().unwrap().starts_with(expected), "{summary}");
        assert!(summary["characters"] == Value::Array(vec![]) && summary["nearest"].is_string());
        let roster = "roster --algorithm balanced --games 1500 --settings mine.json --seed 1";
        dir.assert_refused(&format!("{roster} --out eight"), &[expected]);
    }
}

#[test]
fn flags_that_do_not_fit_are_refused() {
    let dir = TestDir::new();
    dir.assert_refused(&format!("{EVOLVE} --out run --player classic"), &["--player", "learned"]);
    dir.assert_refused(&format!("{EVOLVE} --out run --axes range"), &["--axes", "2"]);
    dir.assert_refused(&format!("{EVOLVE} --out run --games 5"), &["--games"]);
    dir.assert_refused("evolve --out run --axes range,speed", &["--algorithm balanced"]);
    dir.assert_refused("balance frank brail --repair new.json", &["--repair", "one character"]);
    dir.write("mine.json", "kept");
    dir.assert_refused("balance frank --repair mine.json", &["mine.json", "exists"]);
    assert_eq!(dir.read("mine.json"), "kept");
}

#[test]
fn a_finding_comes_with_a_replay_and_a_suggestion_that_open() {
    let dir = TestDir::new();
    let line = dir.json("balance schmathias --matches 128 --seed 1").remove(0);
    assert_eq!(line["balanced"], false);
    let findings = line["findings"].as_array().unwrap();
    let replay = findings.iter().find_map(|each| each["replay"].as_str()).unwrap();
    assert_eq!(dir.json(&format!("replay #/s/{replay}"))[0]["players"][0], "learned-1");
    let code = line["suggestion"]["code"].as_str().unwrap();
    assert_ne!(dir.json(&format!("show #/s/{code}")), dir.json("show schmathias"));
}

#[test]
fn a_repair_lists_its_changes_and_leaves_a_balanced_character_alone() {
    let dir = TestDir::new();
    let text = dir.text("balance schmathias --matches 64 --seed 1 --repair new.json");
    assert!(text.contains("Frog Punch: damage"), "{text}");
    dir.write("lax.json", r#"{"balance": {"minPoints": 0, "maxPoints": 1, "maxAlone": 1, "minGap": 0, "minCasts": 0, "maxGain": 1, "maxDraws": 1}}"#);
    dir.text("balance brail --settings lax.json --matches 64 --seed 1 --repair same.json");
    assert_eq!(dir.json("show same.json"), dir.json("show brail"));
}

#[test]
fn a_roster_follows_a_table_of_rock_paper_and_scissors() {
    let dir = TestDir::new();
    dir.write("table.csv", ",Rock,Paper,Scissors\nRock,,30%,70%\nPaper,,,30%\n");
    let too_short = "roster --out three --match-ups table.csv --games 200 --seed 1";
    dir.assert_refused(too_short, &["--match-ups: 3 members", "more --games"]);
    let roster =
        dir.json("roster --out three --match-ups table.csv --games 14000 --seed 1").remove(0);
    assert!(roster["characters"][1].as_str().unwrap().ends_with("02-paper.json"));
    for (winner, loser) in [(0, 2), (2, 1), (1, 0)] {
        let share = roster["matchUps"][winner][loser].as_f64().unwrap();
        assert!((0.62..=0.78).contains(&share), "{roster}");
    }
}
