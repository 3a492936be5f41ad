//! The two genres.

use serde::{Deserialize, Serialize};

use super::spec::GenreSpec;
use super::{board, chase};

/// Board games, or predator/prey games.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub enum Genre {
    Board,
    Chase,
}

impl Genre {
    pub fn spec(self) -> &'static dyn GenreSpec {
        match self {
            Self::Board => &board::BoardGames,
            Self::Chase => &chase::ChaseGames,
        }
    }
}
