//! The network of a learned player, which scores each option of an action.
//!
//! All abilities go through the same layers, and are summed, so their order means nothing. The
//! layers that read the characters run once a match, and only offset the sums of the others.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::action::OPTIONS;
use super::layer::{Layer, TILE};
use super::observation::Features;

/// The name of a set of weights: its file's checksum.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct WeightsId(pub(crate) u32);

impl fmt::Display for WeightsId {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{:08x}", self.0)
    }
}

/// What a network reads, and how many neurons its hidden layers have. Each is a multiple of 8.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Widths {
    pub features: Features,
    /// Of the layers that read the characters.
    pub character: usize,
    /// Of the layers that each of the player's abilities goes through.
    pub ability: usize,
    pub first: usize,
    pub second: usize,
}

impl Widths {
    /// Each layer's name, inputs and outputs, in the order of a file.
    pub fn layers(self) -> [(&'static str, usize, usize); 12] {
        let Self { features, character, ability, first, second } = self;
        let [fight_size, ability_size, description_size] = features.sizes();
        [
            ("stats", description_size, character),
            ("matchup", 2 * character, character),
            ("first_offset", character, first),
            ("role", 2 * character, character),
            ("ability_offset", character, ability),
            ("ability", ability_size, ability),
            ("first", fight_size + ability, first),
            ("second", first, second),
            ("direction", second, OPTIONS[0] - 1),
            ("intent", second, ability),
            ("choice", ability, ability),
            ("cast", ability, TILE),
        ]
    }
}

/// A trained network.
#[derive(Debug)]
pub struct Network {
    pub(super) id: WeightsId,
    pub(super) widths: Widths,
    /// As [`Widths::layers`] lists them.
    pub(super) layers: [Layer; 12],
}

impl Network {
    pub fn id(&self) -> WeightsId {
        self.id
    }

    pub fn widths(&self) -> Widths {
        self.widths
    }
}
