//! Resuming the commands that write down each finished step.

use std::collections::{BTreeMap, HashSet};
use std::fs;

use serde_json::{Value, json};

use crate::TestDir;

const SHARD: &str = "experiment --only novelty --runs 2 --shard 1/4";
const ROSTER: &str = "roster --size 3 --games 6000";
const LEVELS: &str = "vgdl evolve vault --population 2 --generations 2 --plays 1 --steps 20";

fn files_in(dir: &TestDir, folder: &str) -> BTreeMap<String, String> {
    let entries = fs::read_dir(dir.path().join(folder)).unwrap();
    let names = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap());
    names.map(|name| (name.clone(), dir.read(&format!("{folder}/{name}")))).collect()
}

/// Without the folder's name, and without the times that `vgdl evolve` ends with.
fn results(printed: &str, folder: &str) -> String {
    printed.split(" Solving took").next().unwrap().replace(folder, "FOLDER")
}

/// Resumes the run in `cut/`, which must end as an unbroken one with `seed` does.
fn assert_resumes(dir: &TestDir, command: &str, seed: u64) {
    let printed = dir.text(&format!("{command} --out whole --seed {seed}"));
    let files = files_in(dir, "whole");
    let again = format!("{command} --out cut --resume");

    // With a folder in the place of a result, the run fails at its end and keeps its checkpoint.
    // A step that was done twice would stand there twice.
    let obstacle = dir.path().join("cut").join(files.keys().next().unwrap());
    fs::create_dir(&obstacle).unwrap();
    dir.run(&again).code(1);
    let kept = dir.read("cut/checkpoint");
    let lines: Vec<&str> = kept.split_whitespace().collect();
    assert_eq!(HashSet::<_>::from_iter(&lines).len(), lines.len(), "{command}");
    fs::remove_dir(obstacle).unwrap();

    assert_eq!(results(&dir.text(&again), "cut"), results(&printed, "whole"));
    assert_eq!(files_in(dir, "cut"), files);
}

#[test]
fn a_killed_experiment_resumes_to_the_same_files() {
    let (dir, command) = (TestDir::new(), "experiment --only noise");
    dir.kill_at(&format!("{command} --out cut --seed 5"), "cut/checkpoint", 3);
    dir.assert_refused(&format!("{command} --out cut --resume --seed 2"), &["seed was 5"]);
    dir.assert_refused(&format!("{command} --out cut"), &["seed was 5", "--resume"]);
    dir.assert_refused("experiment --out cut --resume", &["experiments was different"]);
    assert_resumes(&dir, command, 5);
}

#[test]
fn a_killed_shard_of_an_experiment_goes_on_when_its_very_command_is_run_again() {
    let (dir, command) = (TestDir::new(), format!("{SHARD} --out cut"));
    dir.kill_at(&command, "cut/checkpoint-1-of-4", 2);
    dir.run(&command).success().stderr(format!(
        "Going on from {}.\n",
        std::path::Path::new("cut").join("checkpoint-1-of-4").display()
    ));
    dir.text(&format!("{SHARD} --out whole"));
    assert_eq!(files_in(&dir, "cut"), files_in(&dir, "whole"));
}

#[test]
fn a_killed_roster_resumes_with_its_own_seed_and_settings_only() {
    let dir = TestDir::new();
    dir.kill_at(&format!("{ROSTER} --out cut --seed 1"), "cut/checkpoint", 4);
    let (again, checkpoint) = (format!("{ROSTER} --out cut"), dir.read("cut/checkpoint"));
    dir.assert_refused(&again, &["unfinished run", "--resume"]);
    dir.assert_refused(&format!("{again} --resume --player beginner"), &["player was"]);
    dir.assert_refused("roster --out cut --resume --games 6000", &["size was 3"]);
    dir.assert_refused("gallery --out cut --resume", &["command was \"roster\""]);
    dir.assert_refused("evolve --out cut --resume", &["not a checkpoint"]);
    for damaged in [&checkpoint[..50], ""] {
        dir.write("cut/checkpoint", damaged);
        dir.assert_refused(&format!("{again} --resume"), &["checkpoint", "damaged"]);
        assert_eq!(dir.read("cut/checkpoint"), damaged);
    }
    // As if it had been killed in the middle of a line, and of another file.
    dir.write("cut/checkpoint", &checkpoint[..checkpoint.len() - 20]);
    dir.write("cut/.solarium-abcdef.partial", "{");
    assert_resumes(&dir, ROSTER, 1);
}

#[test]
fn a_killed_gallery_resumes_from_the_middle_of_its_atlas() {
    let (dir, command) = (TestDir::new(), "gallery --count 2");
    dir.kill_at(&format!("{command} --out cut --seed 1"), "cut/checkpoint", 2);
    assert_resumes(&dir, command, 1);
}

#[test]
fn a_killed_vgdl_run_resumes_to_the_same_levels() {
    let dir = TestDir::new();
    dir.kill_at(&format!("{LEVELS} --out cut --seed 1"), "cut/checkpoint", 5);
    let other_game = LEVELS.replace("vault", "warp");
    dir.assert_refused(&format!("{other_game} --out cut --resume"), &["game was different"]);
    dir.assert_refused(&format!("{LEVELS} --resume"), &["--out"]);
    assert_resumes(&dir, LEVELS, 1);
}

fn assert_sample_resumes(sample: &str, command: &str) {
    let dir = TestDir::with_checkpoint(&sample.replace('\n', "\r\n"));
    assert_resumes(&dir, command, 1);
}

#[test]
fn version_1s_checkpoint_of_an_experiment_resumes() {
    let sample = include_str!("../samples/checkpoint-experiment-v1.txt");
    assert_sample_resumes(sample, "experiment --only novelty --runs 1");
}

#[test]
fn version_1s_checkpoint_of_a_roster_resumes() {
    assert_sample_resumes(include_str!("../samples/checkpoint-roster-v1.txt"), ROSTER);
}

/// Resumes a balanced run from before `--moves`, and returns what it prints.
fn resume_classic(sample: &str, command: &str) -> Value {
    let dir = TestDir::with_checkpoint(sample);
    let command = format!("{command} --algorithm balanced --out cut");
    dir.assert_refused(&format!("{command} --resume --moves all"), &["other settings"]);
    dir.json(&format!("{command} --resume")).remove(0)
}

#[test]
fn version_1s_checkpoint_of_a_balanced_roster_ends_as_it_did() {
    let roster =
        resume_classic(include_str!("../samples/checkpoint-roster-balanced-v1.txt"), ROSTER);
    assert_eq!(roster["matchUps"][0], json!([0.5, 0.49025, 0.49775]));
}

#[test]
fn version_1s_checkpoint_of_a_balanced_gallery_ends_as_it_did() {
    let sample = include_str!("../samples/checkpoint-gallery-balanced-v1.txt");
    let gallery = resume_classic(sample, "gallery --count 1");
    assert!(gallery["characters"][0].as_str().unwrap().ends_with("01-saberax.json"));
}

#[test]
fn version_1s_checkpoint_of_a_vgdl_run_resumes() {
    assert_sample_resumes(include_str!("../samples/checkpoint-vgdl-v1.txt"), LEVELS);
}
