//! Sums over matches, kept in integers so that the order in which they end cannot change them.

use std::array::from_fn;

use serde::{Deserialize, Serialize};

use super::record::{CELLS, MAX_TICKS, Record};
use super::{Criterion, Measurement, Metrics, Style};
use crate::games::sol::rules::TICKS_PER_SECOND;

/// The least used ability's share is summed in fixed point, where this stands for 1.
const WHOLE_SHARE: u64 = 1 << 40;
/// The value that stands for 1 in the sum of each metric, in the order of [`Metrics`].
const UNITS: [u64; 7] = [1, 1, CELLS as u64, WHOLE_SHARE, 1, 1, 1];

const WINS: usize = 0;
const TICKS: usize = 1;
const HITS: usize = 6;

/// The sums of the metrics over the matches between two characters, for the one in seat 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Sums {
    pub games: u64,
    draws: u64,
    hit_ranges: u64,
    values: [u64; 7],
    squares: [u128; 7],
}

impl Sums {
    pub fn add(&mut self, record: &Record) {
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
            self.values[metric] += value;
            self.squares[metric] += u128::from(value).pow(2);
        }
        self.games += 1;
        self.draws += u64::from(!record.won && record.ticks == MAX_TICKS);
        self.hit_ranges += record.hit_ranges as u64;
    }

    pub fn ticks(&self) -> u64 {
        self.values[TICKS]
    }

    pub fn wins(&self) -> u64 {
        self.values[WINS]
    }

    pub fn draws(&self) -> u64 {
        self.draws
    }

    pub fn losses(&self) -> u64 {
        self.games - self.wins() - self.draws
    }

    /// The number of wins, where a draw counts as half.
    pub fn points(&self) -> f64 {
        self.values[WINS] as f64 + self.draws as f64 / 2.0
    }

    /// Whether stored sums could come from a run's pairing, and so can be added to without
    /// overflow.
    pub fn is_valid(&self) -> bool {
        const MAX_GAMES: u64 = 10_000;
        // No match has a larger value than a whole share.
        let max = u128::from(self.games.min(MAX_GAMES) * WHOLE_SHARE);
        (1..=MAX_GAMES).contains(&self.games)
            && self.draws <= self.games
            && self.values.iter().chain([&self.hit_ranges]).all(|&sum| u128::from(sum) <= max)
            && self.squares.iter().all(|&sum| sum <= max * u128::from(WHOLE_SHARE))
    }

    fn join(self, other: &Self) -> Self {
        Self {
            games: self.games + other.games,
            draws: self.draws + other.draws,
            hit_ranges: self.hit_ranges + other.hit_ranges,
            values: from_fn(|metric| self.values[metric] + other.values[metric]),
            squares: from_fn(|metric| self.squares[metric] + other.squares[metric]),
        }
    }

    fn squared_deviations(&self, metric: usize) -> f64 {
        let square = u128::from(self.values[metric]).pow(2);
        (u128::from(self.games) * self.squares[metric]).saturating_sub(square) as f64
            / self.games as f64
    }
}

/// A character's sums against each of its opponents, with as many matches against each.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Totals(Vec<Sums>);

impl From<&[Sums]> for Totals {
    fn from(by_opponent: &[Sums]) -> Self {
        Self(by_opponent.to_vec())
    }
}

impl Totals {
    pub fn is_valid(&self, opponents: usize) -> bool {
        self.0.len() <= opponents && self.0.iter().all(Sums::is_valid)
    }

    pub fn games(&self) -> u64 {
        self.0.iter().map(|sums| sums.games).sum()
    }

    pub fn merge(&mut self, other: &Self) {
        self.0.resize(other.0.len().max(self.0.len()), Sums::default());
        self.0.iter_mut().zip(&other.0).for_each(|(mine, theirs)| *mine = mine.join(theirs));
    }

    pub fn measurement(&self, criteria: &[Criterion]) -> Measurement {
        let all = self.0.iter().fold(Sums::default(), Sums::join);
        let games = all.games as f64;
        // Differences between opponents are no noise, since each always gets the same share.
        // With only one match against each, though, they are the only variance to be seen.
        let strata = if all.games > self.0.len() as u64 { &self.0[..] } else { &[all][..] };
        let freedom = (games - strata.len() as f64).max(1.0);
        let error = |metric: usize| {
            let variance =
                strata.iter().map(|sums| sums.squared_deviations(metric)).sum::<f64>() / freedom;
            (variance / games).sqrt() / UNITS[metric] as f64
        };
        let mean = |metric: usize| all.values[metric] as f64 / (all.games * UNITS[metric]) as f64;
        let metrics = Metrics::of(from_fn(mean));
        let met = criteria.iter().filter(|criterion| criterion.holds(&metrics)).count();
        let win_rate = |sums: &Sums| sums.values[WINS] as f64 / sums.games as f64;
        let hits = all.values[HITS] as f64;
        Measurement {
            games: all.games,
            ticks: all.ticks(),
            metrics,
            standard_errors: Metrics::of(from_fn(error)),
            won_by_opponent: self.0.iter().map(win_rate).collect(),
            style: Style {
                range: all.hit_ranges as f64 / hits.max(1.0),
                tempo: hits * 60.0 * f64::from(TICKS_PER_SECOND) / all.ticks() as f64,
                roaming: metrics.stage_coverage,
            },
            feasibility: if criteria.is_empty() { 1.0 } else { met as f64 / criteria.len() as f64 },
            feasible: met == criteria.len(),
        }
    }
}
