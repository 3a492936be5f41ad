//! How far a run got, for comparing runs.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

/// More wins are better, then fewer losses, and then less time.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-jobs", derive(tsify::Tsify))]
pub struct Score {
    pub wins: u8,
    /// Giving up loses every life that is left.
    pub losses: u8,
    /// The length of the fights that were won. The others do not count, or it would pay to lose fast.
    pub ticks: u32,
}

impl Score {
    pub fn beats(self, other: Self) -> bool {
        let key = |it: Self| (it.wins, Reverse(it.losses), Reverse(it.ticks));
        key(self) > key(other)
    }
}
