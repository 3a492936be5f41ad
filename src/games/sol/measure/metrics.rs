//! From the records of many matches to a character's means and feasibility.

use serde::Serialize;

use super::criteria::CRITERIA;
use super::record::{CELLS, Record};

/// Means over a character's matches.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Metrics {
    pub character_won: f64,
    pub game_length: f64,
    pub stage_coverage: f64,
    pub least_interaction_type: f64,
    pub lead_change: f64,
    pub near_death_frames: f64,
    pub hit_interactions: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Measurement {
    pub games: u64,
    pub ticks: u64,
    pub metrics: Metrics,
    /// The share of the criteria that hold.
    pub feasibility: f64,
    pub feasible: bool,
}

impl Measurement {
    /// How far it misses the criteria, all told; 0 when it is feasible.
    pub fn shortfall(&self) -> f64 {
        CRITERIA.iter().map(|criterion| criterion.shortfall(&self.metrics)).sum()
    }
}

/// A share of 1, in the fixed point that `least_share` is summed in.
const WHOLE_SHARE: u64 = 1 << 40;

/// Sums in integers, so that the order in which matches end cannot change them.
#[derive(Clone, Copy, Debug, Default)]
pub struct Totals {
    games: u64,
    wins: u64,
    ticks: u64,
    cells: u64,
    least_share: u64,
    lead_changes: u64,
    near_death_ticks: u64,
    hits: u64,
}

impl Totals {
    pub fn add(&mut self, record: &Record) {
        let hits = record.hits.map(|count| count as u64);
        let all_hits: u64 = hits.iter().sum();
        let least_hits = hits[0].min(hits[1]).min(hits[2]);
        self.games += 1;
        self.wins += u64::from(record.won);
        self.ticks += record.ticks as u64;
        self.cells += record.cells as u64;
        // Rounding up keeps a share that is exactly on its criterion's edge inside it.
        self.least_share += (least_hits * WHOLE_SHARE).div_ceil(all_hits.max(1));
        self.lead_changes += record.lead_changes as u64;
        self.near_death_ticks += record.near_death_ticks as u64;
        self.hits += all_hits;
    }

    pub fn measurement(&self) -> Measurement {
        let mean = |sum: u64, unit: u64| sum as f64 / (self.games * unit) as f64;
        let metrics = Metrics {
            character_won: mean(self.wins, 1),
            game_length: mean(self.ticks, 1),
            stage_coverage: mean(self.cells, CELLS as u64),
            least_interaction_type: mean(self.least_share, WHOLE_SHARE),
            lead_change: mean(self.lead_changes, 1),
            near_death_frames: mean(self.near_death_ticks, 1),
            hit_interactions: mean(self.hits, 1),
        };
        let met = CRITERIA.iter().filter(|criterion| criterion.holds(&metrics)).count();
        Measurement {
            games: self.games,
            ticks: self.ticks,
            metrics,
            feasibility: met as f64 / CRITERIA.len() as f64,
            feasible: met == CRITERIA.len(),
        }
    }
}
