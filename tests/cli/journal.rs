//! Resuming the commands that write down each finished step.

use std::collections::{BTreeMap, HashSet};
use std::fs;

use crate::Desk;

const SHARD: &str = "experiment --only novelty --runs 2 --shard 1/4";
const ROSTER: &str = "roster --size 3 --games 6000";
const LEVELS: &str = "vgdl evolve vault --population 2 --generations 2 --plays 1 --steps 20";

fn files_in(desk: &Desk, folder: &str) -> BTreeMap<String, String> {
    let entries = fs::read_dir(desk.path().join(folder)).unwrap();
    let names = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap());
    names.map(|name| (name.clone(), desk.read(&format!("{folder}/{name}")))).collect()
}

/// Without the folder's name, and without the times that `vgdl evolve` ends with.
fn results(printed: &str, folder: &str) -> String {
    printed.split(" Solving took").next().unwrap().replace(folder, "FOLDER")
}

/// Resumes the run in `cut/`, which must end as an unbroken one with `seed` does.
fn assert_resumes(desk: &Desk, command: &str, seed: u64) {
    let printed = desk.text(&format!("{command} --out whole --seed {seed}"));
    let files = files_in(desk, "whole");
    let again = format!("{command} --out cut --resume");

    // With a folder in the place of a result, the run fails at its end and keeps its checkpoint.
    // A step that was done twice would stand there twice.
    let obstacle = desk.path().join("cut").join(files.keys().next().unwrap());
    fs::create_dir(&obstacle).unwrap();
    desk.run(&again).code(1);
    let kept = desk.read("cut/checkpoint");
    let lines: Vec<&str> = kept.split_whitespace().collect();
    assert_eq!(HashSet::<_>::from_iter(&lines).len(), lines.len(), "{command}");
    fs::remove_dir(obstacle).unwrap();

    assert_eq!(results(&desk.text(&again), "cut"), results(&printed, "whole"));
    assert_eq!(files_in(desk, "cut"), files);
}

#[test]
fn a_killed_experiment_resumes_to_the_same_files() {
    let (desk, command) = (Desk::new(), "experiment --only noise");
    desk.kill_at(&format!("{command} --out cut --seed 5"), "cut/checkpoint", 3);
    desk.assert_refused(&format!("{command} --out cut --resume --seed 2"), &["seed was 5"]);
    desk.assert_refused(&format!("{command} --out cut"), &["seed was 5", "--resume"]);
    desk.assert_refused("experiment --out cut --resume", &["experiments was different"]);
    assert_resumes(&desk, command, 5);
}

#[test]
fn a_killed_shard_of_an_experiment_goes_on_when_its_very_command_is_run_again() {
    let (desk, command) = (Desk::new(), format!("{SHARD} --out cut"));
    desk.kill_at(&command, "cut/checkpoint-1-of-4", 2);
    desk.run(&command).success().stderr(format!(
        "Going on from {}.\n",
        std::path::Path::new("cut").join("checkpoint-1-of-4").display()
    ));
    desk.text(&format!("{SHARD} --out whole"));
    assert_eq!(files_in(&desk, "cut"), files_in(&desk, "whole"));
}

#[test]
fn a_killed_roster_resumes_with_its_own_seed_and_settings_only() {
    let desk = Desk::new();
    desk.kill_at(&format!("{ROSTER} --out cut --seed 1"), "cut/checkpoint", 4);
    let (again, checkpoint) = (format!("{ROSTER} --out cut"), desk.read("cut/checkpoint"));
    desk.assert_refused(&again, &["unfinished run", "--resume"]);
    desk.assert_refused(&format!("{again} --resume --player beginner"), &["player was"]);
    desk.assert_refused("roster --out cut --resume --games 6000", &["size was 3"]);
    desk.assert_refused("gallery --out cut --resume", &["command was \"roster\""]);
    desk.assert_refused("evolve --out cut --resume", &["not a checkpoint"]);
    for damaged in [&checkpoint[..50], ""] {
        desk.write("cut/checkpoint", damaged);
        desk.assert_refused(&format!("{again} --resume"), &["checkpoint", "damaged"]);
        assert_eq!(desk.read("cut/checkpoint"), damaged);
    }
    // As if it had been killed in the middle of a line, and of another file.
    desk.write("cut/checkpoint", &checkpoint[..checkpoint.len() - 20]);
    desk.write("cut/.solarium-abcdef.partial", "{");
    assert_resumes(&desk, ROSTER, 1);
}

#[test]
fn a_killed_gallery_resumes_from_the_middle_of_its_atlas() {
    let (desk, command) = (Desk::new(), "gallery --count 2");
    desk.kill_at(&format!("{command} --out cut --seed 1"), "cut/checkpoint", 2);
    assert_resumes(&desk, command, 1);
}

#[test]
fn a_killed_vgdl_run_resumes_to_the_same_levels() {
    let desk = Desk::new();
    desk.kill_at(&format!("{LEVELS} --out cut --seed 1"), "cut/checkpoint", 5);
    let other_game = LEVELS.replace("vault", "warp");
    desk.assert_refused(&format!("{other_game} --out cut --resume"), &["game was different"]);
    desk.assert_refused(&format!("{LEVELS} --resume"), &["--out"]);
    assert_resumes(&desk, LEVELS, 1);
}

fn assert_sample_resumes(sample: &str, command: &str) {
    let desk = Desk::new();
    fs::create_dir(desk.path().join("cut")).unwrap();
    desk.write("cut/checkpoint", sample.replace('\n', "\r\n"));
    assert_resumes(&desk, command, 1);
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

#[test]
fn version_1s_checkpoint_of_a_vgdl_run_resumes() {
    assert_sample_resumes(include_str!("../samples/checkpoint-vgdl-v1.txt"), LEVELS);
}
