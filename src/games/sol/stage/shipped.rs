//! The stages that come with the game. Links hold whole stages, but a study's file may name one of
//! these, so none ever changes.

use std::sync::LazyLock;

use super::layout::Stage;
use crate::reading::{Field, ParseError};
use crate::share::Link;

/// The stages that come with the game, the published one first.
pub fn stages() -> &'static [Stage] {
    static STAGES: LazyLock<Vec<Stage>> = LazyLock::new(|| {
        let lines = include_str!("../../../../characters/stages.jsonl").lines();
        let read = |line: &str| Stage::draft_from_file(line.as_bytes()).expect("a test reads them");
        std::iter::once(Stage::published()).chain(lines.map(read)).collect()
    });
    &STAGES
}

impl Stage {
    /// The one of [`stages`] that has this name, in any letter case.
    pub(crate) fn named(name: &str) -> Option<Self> {
        stages().iter().find(|stage| stage.name.eq_ignore_ascii_case(name.trim())).cloned()
    }
}

/// Reads a link, the name of one of [`stages`], or a stage as its own file has it.
pub fn read_stage(field: &Field) -> Result<Stage, ParseError> {
    const MIN_CODE_LENGTH: usize = 24;
    let Ok(text) = field.text() else {
        let stage = Stage::draft_from_json(field)?;
        return stage.check().map(|()| stage).map_err(|error| field.error(error.problem));
    };
    match Stage::named(text) {
        Some(stage) => Ok(stage),
        None if text.len() < MIN_CODE_LENGTH => {
            let names: Vec<&str> = stages().iter().map(|stage| stage.name.as_str()).collect();
            Err(field.must_be(format!("a share link, a stage, or one of {}", names.join(", "))))
        }
        None => Stage::from_link(text).map_err(|error| field.error(error.to_string())),
    }
}
