//! A run of the atlas between two rounds: what it has found, and all that it needs to go on.

use serde::{Deserialize, Serialize};

use super::map::bins_of;
use super::run::AtlasConfig;
use super::settings::AtlasSettings;
use super::statistics::{Statistics, Worth};
use crate::games::sol::character::Character;
use crate::games::sol::measure::{Measurement, Progress};
use crate::reading::ParseError;
use crate::search::atlas::{Atlas, Cell};
use crate::share::Link;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Archive {
    pub(super) atlas: Atlas<Character, Statistics>,
    pub(super) rounds: u64,
    pub progress: Progress,
    /// Matches that were granted beyond the plan's.
    pub extra_games: u64,
}

/// A cell's best character.
#[derive(Clone, Debug, PartialEq)]
pub struct Elite {
    pub cell: usize,
    /// Of range, tempo and roaming.
    pub bins: [usize; 3],
    pub character: Character,
    /// Over all its matches.
    pub measurement: Measurement,
    /// How many fresh matches confirmed it; absent for a near miss.
    pub confirmed_on: Option<u64>,
    /// Where the brief has a least worth.
    pub worths: Vec<Worth>,
}

impl Archive {
    pub fn check(&self, config: &AtlasConfig) -> Result<(), ParseError> {
        let is_valid = self.atlas.is_valid::<AtlasConfig>(
            |character| character.check().is_ok(),
            |statistics| statistics.is_valid(&config.settings),
        ) && self.progress.is_valid()
            && self.rounds <= self.progress.games
            && self.progress.games <= config.games.saturating_add(self.extra_games);
        if is_valid {
            Ok(())
        } else {
            Err(ParseError::new("", "its progress does not fit its settings"))
        }
    }

    /// With more matches to spend, on one cell or on all.
    pub fn extended(mut self, games: u64, focus: Option<usize>) -> Self {
        self.extra_games = self.extra_games.saturating_add(games);
        self.atlas.focus = focus;
        self
    }

    pub fn held(&self) -> usize {
        self.atlas.elites().count()
    }

    /// The confirmed characters, each with its cell.
    pub fn holders(&self) -> Vec<(usize, Character)> {
        self.atlas.elites().map(|(cell, character, _)| (cell, character.clone())).collect()
    }

    pub fn elites(&self, settings: &AtlasSettings) -> Vec<Elite> {
        self.atlas.cells.iter().map(|cell| find(cell, settings)).collect()
    }

    pub fn nearest(&self, settings: &AtlasSettings) -> Option<Elite> {
        let standing = |cell: &Cell<Character, Statistics>| {
            cell.best.statistics.evaluation(settings).lower_bound()
        };
        let nearest =
            self.atlas.cells.iter().max_by(|(_, a), (_, b)| standing(a).total_cmp(&standing(b)));
        nearest.map(|cell| find(cell, settings))
    }

    /// If nothing is confirmed, why: the conditions that the cells' best miss, the most missed first.
    pub fn obstacles(&self, settings: &AtlasSettings) -> Vec<String> {
        if self.held() > 0 {
            return Vec::new();
        }
        let slacks: Vec<Vec<f64>> =
            self.atlas.cells.values().map(|cell| cell.best.statistics.slacks(settings)).collect();
        let worth =
            settings.least_worth.map(|least| format!("every ability worth at least {least}"));
        let conditions = settings.criteria.iter().map(ToString::to_string).chain(worth).enumerate();
        let count = |(index, name): (usize, String)| {
            (slacks.iter().filter(|each| each[index] < 0.0).count(), name)
        };
        let mut missed: Vec<(usize, String)> =
            conditions.map(count).filter(|&(count, _)| count > 0).collect();
        missed.sort_by_key(|&(count, _)| std::cmp::Reverse(count));
        let report =
            |(count, name)| format!("{name}: missed by {count} of the {} nearest", slacks.len());
        let too_few =
            missed.is_empty().then(|| "there were too few matches to confirm any".to_owned());
        missed.into_iter().map(report).chain(too_few).collect()
    }
}

fn find(
    (&cell, Cell { best, confirmed, .. }): (&usize, &Cell<Character, Statistics>),
    settings: &AtlasSettings,
) -> Elite {
    Elite {
        cell,
        bins: bins_of(cell),
        character: best.genome.clone(),
        measurement: best.statistics.measurement(settings),
        confirmed_on: best
            .fresh
            .as_ref()
            .filter(|_| *confirmed)
            .map(|fresh| fresh.measurement(settings).games),
        worths: best.statistics.worths(),
    }
}
