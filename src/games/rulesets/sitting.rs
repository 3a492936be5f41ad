//! A game that is being played, or its replay: the rules, a seed, and every action so far.

use serde::{Deserialize, Serialize};

use super::{Genre, Ruleset};
use crate::games::board::live::BoardScene;
use crate::games::chase::live::ChaseScene;
use crate::games::{board, chase};
use crate::reading::Fault;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Sitting {
    pub ruleset: Ruleset,
    pub seed: u32,
    /// On a board, 64 × from + to, for both sides. In a chase, the direction of each step.
    pub actions: Vec<u16>,
    /// How long it has taken, by the player's own clock.
    pub seconds: u32,
}

#[derive(Debug, PartialEq, Serialize)]
#[serde(tag = "game", rename_all = "lowercase")]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub enum Tableau {
    Board(BoardScene),
    Chase(ChaseScene),
}

impl Tableau {
    pub fn after(ruleset: &Ruleset, seed: u64, actions: &[u16]) -> Result<Self, Fault> {
        match ruleset.game {
            Genre::Board => board::live::scene(&ruleset.genes, actions).map(Self::Board),
            Genre::Chase => chase::live::scene(&ruleset.genes, seed, actions).map(Self::Chase),
        }
    }

    /// Once it is over: whether White won, or the agent made par.
    pub fn won(&self) -> Option<bool> {
        match self {
            Self::Board(scene) => scene.ending.as_ref().map(|ending| ending.winner == Some(0)),
            Self::Chase(scene) => scene.over.then_some(scene.score >= scene.par),
        }
    }
}

impl Sitting {
    pub fn scene(&self) -> Result<Tableau, Fault> {
        self.ruleset.check()?;
        Tableau::after(&self.ruleset, self.seed.into(), &self.actions)
    }
}
