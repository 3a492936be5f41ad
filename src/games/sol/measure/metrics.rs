//! From the records of many matches to a character's means and feasibility.

use std::array::from_fn;

use serde::Serialize;

use super::criteria::{CRITERIA, Criterion};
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
#[serde(rename_all = "camelCase")]
pub struct Measurement {
    pub games: u64,
    pub ticks: u64,
    pub metrics: Metrics,
    /// Of the means. Matches are pooled over the opponents, which errs on the large side.
    pub standard_errors: Metrics,
    /// In the order of the designed characters.
    pub won_by_opponent: [f64; 4],
    /// The share of the criteria that hold.
    pub feasibility: f64,
    pub feasible: bool,
}

impl Measurement {
    /// How far it is, all told, from meeting every criterion with a margin of so many standard
    /// errors; 0 when it does.
    pub fn shortfall(&self, errors: f64) -> f64 {
        let margin = |criterion: &Criterion| errors * (criterion.read)(&self.standard_errors);
        CRITERIA.iter().map(|criterion| criterion.shortfall(&self.metrics, margin(criterion))).sum()
    }
}

/// A share of 1, in the fixed point that the least used ability's share is summed in.
const WHOLE_SHARE: u64 = 1 << 40;
/// What 1 of each metric is in its sum, in the order of [`Metrics`].
const UNITS: [u64; 7] = [1, 1, CELLS as u64, WHOLE_SHARE, 1, 1, 1];

impl From<[f64; 7]> for Metrics {
    fn from([won, length, coverage, least, leads, near_death, hits]: [f64; 7]) -> Self {
        Self {
            character_won: won,
            game_length: length,
            stage_coverage: coverage,
            least_interaction_type: least,
            lead_change: leads,
            near_death_frames: near_death,
            hit_interactions: hits,
        }
    }
}

/// Sums in integers, so that the order in which matches end cannot change them.
#[derive(Clone, Copy, Debug, Default)]
pub struct Totals {
    games: [u64; 4],
    wins: [u64; 4],
    ticks: u64,
    sums: [u64; 7],
    squares: [u128; 7],
}

impl Totals {
    pub fn add(&mut self, opponent: usize, record: &Record) {
        let hits = record.hits.map(|count| count as u64);
        let all_hits: u64 = hits.iter().sum();
        // Rounding up keeps a share that is exactly on its criterion's edge inside it.
        let least_share =
            (hits[0].min(hits[1]).min(hits[2]) * WHOLE_SHARE).div_ceil(all_hits.max(1));
        let values = [
            u64::from(record.won),
            record.ticks as u64,
            record.cells as u64,
            least_share,
            record.lead_changes as u64,
            record.near_death_ticks as u64,
            all_hits,
        ];
        for (metric, value) in values.into_iter().enumerate() {
            self.sums[metric] += value;
            self.squares[metric] += u128::from(value).pow(2);
        }
        self.games[opponent] += 1;
        self.wins[opponent] += u64::from(record.won);
        self.ticks += record.ticks as u64;
    }

    pub fn measurement(&self) -> Measurement {
        let games: u64 = self.games.iter().sum();
        let mean = |metric: usize| self.sums[metric] as f64 / (games * UNITS[metric]) as f64;
        let error = |metric: usize| {
            let spread =
                u128::from(games) * self.squares[metric] - u128::from(self.sums[metric]).pow(2);
            (spread as f64 / (games - 1) as f64).sqrt() / (games * UNITS[metric]) as f64
        };
        let metrics = Metrics::from(from_fn(mean));
        let met = CRITERIA.iter().filter(|criterion| criterion.holds(&metrics)).count();
        Measurement {
            games,
            ticks: self.ticks,
            metrics,
            standard_errors: from_fn(error).into(),
            won_by_opponent: from_fn(|foe| self.wins[foe] as f64 / self.games[foe] as f64),
            feasibility: met as f64 / CRITERIA.len() as f64,
            feasible: met == CRITERIA.len(),
        }
    }
}
