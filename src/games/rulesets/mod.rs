//! Whole games as genomes, after Halim and Baig. Their files, runs and replays, for either genre.

mod archive;
#[cfg(feature = "app")]
pub mod comparison;
mod ruleset;
pub mod run;
pub mod sitting;
#[cfg(test)]
mod tests;

pub use ruleset::{MAX_FILE_BYTES, Ruleset};
use serde::{Deserialize, Serialize};

use super::genre::Kind;
use super::{board, chase};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub enum Genre {
    Board,
    Chase,
}

impl Genre {
    pub fn kind(self) -> &'static dyn Kind {
        match self {
            Self::Board => &board::BoardGames,
            Self::Chase => &chase::ChaseGames,
        }
    }
}
