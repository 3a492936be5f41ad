//! The settings that a designer can give the atlas.

use serde::{Deserialize, Serialize};

use super::bounds::{Bounds, ExtendedBounds};
use crate::games::sol::character::{Character, designed};
use crate::games::sol::measure::{CRITERIA, Criterion};
use crate::games::sol::profile::Profile;
use crate::share::Extended;

/// What counts as feasible, against whom, and where to search.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(from = "StoredSettings", into = "StoredSettings")]
pub struct AtlasSettings {
    pub criteria: Vec<Criterion>,
    pub bounds: Bounds,
    pub opponents: Vec<Character>,
    pub player: Profile,
    /// If given, taking any one ability away must lower the win rate by at least this.
    pub least_worth: Option<f64>,
}

/// Settings for strikes and shots have the bytes of those from before there were other kinds.
#[derive(Serialize, Deserialize)]
struct StoredSettings {
    criteria: Vec<Criterion>,
    bounds: Bounds,
    opponents: Vec<Character>,
    player: Profile,
    least_worth: Extended<f64, Box<ExtendedBounds>>,
}

impl From<AtlasSettings> for StoredSettings {
    fn from(settings: AtlasSettings) -> Self {
        let AtlasSettings { criteria, mut bounds, opponents, player, least_worth } = settings;
        let least_worth = Extended(least_worth, bounds.extended.take());
        Self { criteria, bounds, opponents, player, least_worth }
    }
}

impl From<StoredSettings> for AtlasSettings {
    fn from(
        StoredSettings { criteria, bounds, opponents, player, least_worth }: StoredSettings,
    ) -> Self {
        let Extended(least_worth, extended) = least_worth;
        Self { criteria, bounds: Bounds { extended, ..bounds }, opponents, player, least_worth }
    }
}

impl Default for AtlasSettings {
    /// The settings of Skjærseth and Vinje (2020).
    fn default() -> Self {
        Self {
            criteria: CRITERIA.to_vec(),
            bounds: Bounds::default(),
            opponents: designed().to_vec(),
            player: Profile::Classic,
            least_worth: None,
        }
    }
}
