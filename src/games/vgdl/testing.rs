//! Shared by the VGDL tests.

use super::course::Course;
use super::engine::World;
use super::presets::presets;
use crate::testing::reference_files;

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
    Course { name: String::new(), description, level, proof: None }.world().unwrap()
}

pub fn preset(name: &str) -> Course {
    presets().into_iter().find(|each| each.name == name).unwrap()
}

/// GVGAI's 20 games with their five levels each, named after the level's file.
pub fn published() -> Vec<Course> {
    let course = |path: std::path::PathBuf| {
        let name = path.file_name()?.to_str()?.to_owned();
        let game = path.with_file_name(format!("{}.txt", name.split_once("_lvl")?.0));
        let [description, level] =
            [game, path].map(|file| super::text_of(&std::fs::read(file).unwrap()).unwrap());
        Some(Course { name, description, level, proof: None })
    };
    let all: Vec<Course> = reference_files("vgdl/games").into_iter().filter_map(course).collect();
    assert_eq!(all.len(), 100);
    all
}
