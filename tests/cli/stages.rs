//! `solarium stage`, and matches on a stage.

use serde_json::{Value, json};

use crate::TestDir;

const SAMPLE: &str = include_str!("../samples/stage-v1.json");

#[test]
fn a_stage_comes_back_whole_from_its_file_and_from_its_link() {
    let dir = TestDir::new();
    dir.write("mine.json", SAMPLE);
    assert_eq!(dir.text("stage show mine.json"), SAMPLE);
    let link = dir.text("stage link mine.json");
    assert_eq!(dir.text(&format!("stage show {}", link.trim())), SAMPLE);
}

#[test]
fn the_same_match_goes_differently_on_every_shipped_stage() {
    let dir = TestDir::new();
    let play = "match frank brail --repeats 8 --seed 1";
    let ticks_on = |name| dir.json(&format!("{play} --stage {name}"))[0]["ticks"].as_u64();
    let names = dir.text("stage list");
    let mut ticks: Vec<_> = names.lines().map(ticks_on).collect();
    assert_eq!(ticks[0], dir.json(play)[0]["ticks"].as_u64());
    ticks.sort_unstable();
    ticks.dedup();
    assert!(ticks.len() >= 6 && ticks.len() == names.lines().count());
}

#[test]
fn a_stage_that_cannot_be_played_is_refused_by_every_command() {
    let dir = TestDir::new();
    let disc = json!({ "from": { "x": 300, "y": 450 }, "radius": 60 });
    let bar = json!({ "from": { "x": 800, "y": 0 }, "to": { "x": 800, "y": 900 }, "radius": 40 });
    let spawns = json!([{ "x": 300, "y": 450 }, { "x": 1300, "y": 450 }]);
    for (list, shapes, cause) in [
        ("pits", vec![disc.clone()], "the first spawn point is in a pit"),
        ("walls", vec![disc.clone()], "the first spawn point is in a wall"),
        ("walls", vec![bar], "no way between the fighters"),
        ("pits", vec![disc; 13], "12"),
    ] {
        dir.write("bad.json", json!({ "name": "Bad", "spawns": spawns, list: shapes }).to_string());
        for command in ["stage link", "stage check", "match frank frank --stage"] {
            dir.assert_refused(&format!("{command} bad.json"), &["bad.json", cause]);
        }
    }
    dir.assert_refused("stage show atlantis", &["atlantis", "Island"]);
}

#[test]
fn an_evolved_stage_is_saved_and_depends_only_on_the_seed() {
    let dir = TestDir::new();
    let evolve = "stage evolve frank brail --games 1000 --seed 3";
    let found = dir.json(&format!("{evolve} --out a.json --threads 1")).remove(0);
    dir.json(&format!("{evolve} --out b.json --threads 2"));
    assert_eq!(dir.read("a.json"), dir.read("b.json"));
    let saved: Value = dir.json("stage show a.json").remove(0);
    assert_eq!(saved["spawns"], found["stage"]["spawns"]);
    dir.assert_refused(&format!("{evolve} --out a.json"), &["a.json", "exists"]);
    dir.assert_refused("stage evolve frank --out c.json", &["roster"]);
}
