//! This game's content: a VGDL game together with one of its levels.

use serde::{Deserialize, Serialize};

use super::{Description, InputLog, Layout, World};
use crate::game::{Content, stable_hash};
use crate::reading::{ParseError, check_name, ensure};
use crate::share::{Link, LinkKind};

/// A game's description and one layout: the two texts that it takes to play.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Level {
    pub name: String,
    pub description: String,
    /// The text of its [`Layout`].
    pub level: String,
    /// Inputs that win the level, if any are known.
    pub proof: Option<InputLog>,
}

impl Level {
    /// A level with no proof.
    pub fn new(name: String, description: String, level: String) -> Self {
        Self { name, description, level, proof: None }
    }

    pub fn world(&self) -> Result<World, ParseError> {
        let within = |part| move |error: ParseError| ParseError::new(part, error.to_string());
        let game = Description::parse(&self.description).map_err(within("description"))?;
        let layout = Layout::parse(&self.level, &game).map_err(within("level"))?;
        World::new(&game, &layout).map_err(within("level"))
    }
}

impl Link for Level {
    const KIND: LinkKind = LinkKind::LEVEL;

    fn check(&self) -> Result<(), ParseError> {
        check_name(&self.name)?;
        let world = self.world()?;
        if let Some(proof) = &self.proof {
            let wins = proof.played(&world)?.won() == Some(true);
            ensure!(wins, "proof", "it does not win the level");
        }
        Ok(())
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
