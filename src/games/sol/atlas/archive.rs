//! The state of an atlas run between two rounds, and the elites that it has found.

use serde::{Deserialize, Serialize};

use super::map::bins_of;
use super::settings::AtlasSettings;
use super::statistics::{Statistics, Worth};
use crate::games::sol::character::Character;
use crate::games::sol::map_run::report_misses;
use crate::games::sol::measure::{Measurement, Progress};
use crate::search::atlas::{Atlas, Cell};

/// What a run has found so far, and all that it needs to resume.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Archive {
    pub(super) atlas: Atlas<Character, Statistics>,
    pub(super) rounds: u64,
    pub progress: Progress,
    /// Matches that were granted on top of the config's budget.
    pub extra_games: u64,
}

/// A cell's best character.
#[derive(Clone, Debug, PartialEq)]
pub struct Elite {
    pub cell: usize,
    /// The cell's bins of range, tempo and roaming.
    pub bins: [usize; 3],
    pub character: Character,
    pub measurement: Measurement,
    /// How many fresh matches confirmed it; absent for a near miss.
    pub confirmed_on: Option<u64>,
    /// Empty unless the settings ask for a minimum worth.
    pub worths: Vec<Worth>,
}

impl Archive {
    /// Grants more matches, to spend near the cell `focus` or else on all.
    pub fn extended(mut self, games: u64, focus: Option<usize>) -> Self {
        self.extra_games = self.extra_games.saturating_add(games);
        self.atlas.focus = focus;
        self
    }

    pub fn confirmed_count(&self) -> usize {
        self.atlas.elites().count()
    }

    /// The confirmed characters, each with its cell.
    pub fn confirmed(&self) -> Vec<(usize, Character)> {
        self.atlas.elites().map(|(cell, character, _)| (cell, character.clone())).collect()
    }

    /// The best character of every cell that was reached, confirmed or not.
    pub fn elites(&self, settings: &AtlasSettings) -> Vec<Elite> {
        self.atlas.cells.iter().map(|(&index, cell)| elite(index, cell, settings)).collect()
    }

    /// The elite that is nearest to being feasible.
    pub fn nearest(&self, settings: &AtlasSettings) -> Option<Elite> {
        let lower_bound =
            |cell: &Cell<_, Statistics>| cell.best.statistics.evaluation(settings).lower_bound();
        let cells = self.atlas.cells.iter();
        let (&index, cell) = cells.max_by(|a, b| lower_bound(a.1).total_cmp(&lower_bound(b.1)))?;
        Some(elite(index, cell, settings))
    }

    /// If nothing is confirmed, lists the conditions that the elites miss, the most missed first.
    pub fn obstacles(&self, settings: &AtlasSettings) -> Vec<String> {
        if self.confirmed_count() > 0 {
            return Vec::new();
        }
        let slacks: Vec<Vec<f64>> =
            self.atlas.cells.values().map(|cell| cell.best.statistics.slacks(settings)).collect();
        let worth = settings.least_worth.map(|min| format!("every ability worth at least {min}"));
        let conditions = settings.criteria.iter().map(ToString::to_string).chain(worth).enumerate();
        let misses = |index: usize| slacks.iter().filter(|each| each[index] < 0.0).count();
        report_misses(conditions.map(|(index, name)| (name, [misses(index), slacks.len()])))
    }
}

fn elite(index: usize, cell: &Cell<Character, Statistics>, settings: &AtlasSettings) -> Elite {
    let fresh = cell.best.fresh.as_ref().filter(|_| cell.confirmed);
    Elite {
        cell: index,
        bins: bins_of(index),
        character: cell.best.genome.clone(),
        measurement: cell.best.statistics.measurement(settings),
        confirmed_on: fresh.map(|fresh| fresh.measurement(settings).games),
        worths: cell.best.statistics.worths(),
    }
}
