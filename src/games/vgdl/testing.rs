//! Helpers that the VGDL tests share.

use super::generator::{Playtest, PlaytestJob};
use super::players::{Agent, Play, PlayJob};
use super::replay::LevelReplay;
use super::{Level, LevelScene, World, presets};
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
    Level::new(String::new(), description.to_owned(), level.replace('/', "\n")).world().unwrap()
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
        Some(Level::new(name, description, level))
    };
    let all: Vec<Level> = reference_files("vgdl/games").into_iter().filter_map(level).collect();
    assert_eq!(all.len(), 100);
    all
}

/// Up to 200 ticks by the random player.
pub fn play_at_random(level: Level, rng: &mut Random) -> (LevelReplay, LevelScene) {
    let world = level.world().unwrap();
    let mut play = Play::new(&world, Agent::Random, 10, rng.random());
    play.advance(&world, 200, &|| true);
    (LevelReplay { level, inputs: play.inputs, seconds: 1 }, LevelScene::of(&world, &play.state))
}

pub fn jobs() -> Vec<BoxedJob> {
    let world = preset("Fireflies").world().unwrap();
    let Level { description, level, .. } = preset("Fireflies");
    let levels = vec![(level.clone(), 1), (level, 2)];
    let playtest = Playtest { description, levels, plays: 2, steps: 20 };
    vec![
        boxed(PlaytestJob::new(&playtest).unwrap()),
        boxed(PlayJob::new(world, Agent::Strong, 100, 3)),
    ]
}
