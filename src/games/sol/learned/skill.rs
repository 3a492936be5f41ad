//! The rungs of the ladder: one network, held back as people of less practice are.

use serde::{Deserialize, Serialize};

use crate::games::sol::tactics::REACTION_TICKS;

/// How well a network is allowed to play. Replays store it, so variants are only added at the end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Skill {
    Full,
    Novice,
    Amateur,
    Skilled,
    Expert,
}

/// What holds a player back.
#[derive(Clone, Copy, Debug)]
pub struct Limits {
    /// The ticks until a decision takes effect.
    pub delay: usize,
    /// The standard deviation of its aim, on each axis.
    pub aim_spread: f32,
    /// The chance that it misses a decision: it keeps its keys down, and casts nothing.
    pub lapse_chance: f32,
    /// The share of the casts that it would make which it lets pass.
    pub restraint: f32,
}

impl Skill {
    pub const fn limits(self) -> Limits {
        let (delay, aim_spread, lapse_chance, restraint) = match self {
            Self::Novice => (30, 90.0, 0.5, 0.85),
            Self::Amateur => (27, 65.0, 0.4, 0.6),
            Self::Skilled => (21, 45.0, 0.3, 0.3),
            Self::Expert => (16, 30.0, 0.15, 0.0),
            Self::Full => (REACTION_TICKS, 15.0, 0.0, 0.0),
        };
        Limits { delay, aim_spread, lapse_chance, restraint }
    }
}
