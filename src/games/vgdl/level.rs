//! This game's content: a VGDL game together with one of its levels.

use serde::{Deserialize, Serialize};

use super::description::Description;
use super::engine::{Ending, World};
use super::input_log::InputLog;
use super::layout::Layout;
use crate::game::{Content, stable_hash};
use crate::reading::{MAX_NAME_CHARS, ParseError};
use crate::share::{Link, LinkKind};

/// The two texts that it takes to play, as a link holds them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Level {
    pub name: String,
    pub description: String,
    /// The text of its [`Layout`].
    pub level: String,
    /// A play that wins it.
    pub proof: Option<InputLog>,
}

impl Level {
    pub fn world(&self) -> Result<World, ParseError> {
        let named = |part: &str, error: ParseError| ParseError::new(part, error.to_string());
        let game =
            Description::parse(&self.description).map_err(|error| named("description", error))?;
        Layout::parse(&self.level, &game)
            .and_then(|level| World::new(&game, &level))
            .map_err(|error| named("level", error))
    }
}

impl Link for Level {
    const KIND: LinkKind = LinkKind::LEVEL;

    fn check(&self) -> Result<(), ParseError> {
        if self.name.chars().count() > MAX_NAME_CHARS || self.name.contains(char::is_control) {
            return Err(ParseError::new(
                "name",
                format!("it must be one line of at most {MAX_NAME_CHARS} characters"),
            ));
        }
        let world = self.world()?;
        match self.proof.as_ref().map(|proof| proof.played(&world)).transpose()? {
            Some(end) if end.ending != Some(Ending::Won) => {
                Err(ParseError::new("proof", "it does not win the level"))
            }
            _ => Ok(()),
        }
    }
}

impl Content for Level {
    fn game(&self) -> &'static str {
        "vgdl"
    }

    fn name(&self) -> &str {
        &self.name
    }

    fn identity(&self) -> u64 {
        stable_hash([self.description.trim_end(), "\0", self.level.trim_end()].concat().bytes())
    }

    /// A proof would tell of the level's origin, and of how to win it.
    fn anonymised(&self) -> Self {
        Self { name: "Level".into(), proof: None, ..self.clone() }
    }
}
