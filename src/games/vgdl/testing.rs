//! Shared by the VGDL tests.

use super::engine::World;
use super::generator::{Trial, TrialJob};
use super::input_log::InputLog;
use super::level::Level;
use super::players::{Agent, Play, PlayJob};
use super::presets::presets;
use super::replay::LevelReplay;
use super::scene::LevelScene;
use crate::game::{BoxedJob, boxed};
use crate::search::Random;
use crate::testing::reference_files;
use rand::RngExt;

/// Sections are given with `;` between their lines, and a `+` for each level of nesting.
pub fn description(sprites: &str, mapping: &str, rules: &str, ends: &str) -> String {
    let sections = [
        ("SpriteSet", sprites),
        ("LevelMapping", mapping),
        ("InteractionSet", rules),
        ("TerminationSet", ends),
    ];
    let section = |(name, lines): (&str, &str)| {
        let lines = lines.split(';').map(|line| format!("  {}\n", line.trim().replace('+', " ")));
        format!(" {name}\n{}", lines.collect::<String>())
    };
    format!("BasicGame square_size=10\n{}", sections.map(section).concat())
}

/// The level has a `/` between its rows.
pub fn world(description: &str, level: &str) -> World {
    let (description, level) = (description.to_owned(), level.replace('/', "\n"));
    Level { name: String::new(), description, level, proof: None }.world().unwrap()
}

pub fn preset(name: &str) -> Level {
    presets().into_iter().find(|each| each.name == name).unwrap()
}

/// GVGAI's 20 games with their five levels each, named after the level's file.
pub fn published() -> Vec<Level> {
    let level = |path: std::path::PathBuf| {
        let name = path.file_name()?.to_str()?.to_owned();
        let game = path.with_file_name(format!("{}.txt", name.split_once("_lvl")?.0));
        let [description, level] =
            [game, path].map(|file| super::text::text_of(&std::fs::read(file).unwrap()).unwrap());
        Some(Level { name, description, level, proof: None })
    };
    let all: Vec<Level> = reference_files("vgdl/games").into_iter().filter_map(level).collect();
    assert_eq!(all.len(), 100);
    all
}

/// Up to 200 ticks by the random player.
pub fn play_at_random(level: Level, random: &mut Random) -> (LevelReplay, LevelScene) {
    let world = level.world().unwrap();
    let mut play = Play::new(&world, Agent::Random, 10, random.random());
    play.advance(&world, 200, &|| true);
    let inputs = InputLog { seed: play.seed, actions: play.actions };
    (LevelReplay { level, inputs, seconds: 1 }, LevelScene::of(&world, &play.state))
}

pub fn jobs() -> Vec<BoxedJob> {
    let (Level { description, level, .. }, world) =
        (preset("Fireflies"), preset("Fireflies").world().unwrap());
    let trial =
        Trial { description, levels: vec![(level.clone(), 1), (level, 2)], plays: 2, steps: 20 };
    vec![boxed(TrialJob::new(&trial).unwrap()), boxed(PlayJob::new(world, Agent::Strong, 100, 3))]
}
