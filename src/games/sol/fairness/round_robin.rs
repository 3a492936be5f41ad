//! The matches of every two fighters of a roster on one stage, and what they add up to.

use std::ops::RangeInclusive;
use std::sync::Arc;

use rand::RngExt;
use serde::Serialize;

use crate::games::sol::audit::Share;
use crate::games::sol::balanced::{Counts, Judge};
use crate::games::sol::character::Character;
use crate::games::sol::measure::Pairing;
use crate::games::sol::rules::TICKS_PER_SECOND;
use crate::games::sol::stage::Arena;
use crate::reading::{ParseError, ensure};
use crate::search::Random;
use crate::share::Link;

pub const ROSTER_SIZES: RangeInclusive<usize> = 2..=32;

pub fn check_roster(roster: &[Character]) -> Result<(), ParseError> {
    let (size, (min, max)) = (roster.len(), ROSTER_SIZES.into_inner());
    let fits = ROSTER_SIZES.contains(&size);
    ensure!(fits, "", "a roster has {min} to {max} characters, but this has {size}");
    roster.iter().try_for_each(Character::check)
}

/// How a roster's matches go on one stage.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub struct Fairness {
    pub games: u64,
    /// The share of the points that the first seat takes. Each pair plays in both seatings.
    pub first_seat: Share,
    /// The root mean square of how far the match-ups are from even, less what is only luck.
    pub unevenness: f64,
    /// The mean length of a match.
    pub seconds: f64,
    /// The share of the matches that run out of time.
    pub draws: f64,
    /// The hits that a fighter lands in a match, on average.
    pub hits: f64,
    /// Each fighter's share of the points.
    pub shares: Vec<f64>,
}

/// The totals of a roster's matches so far.
#[derive(Clone, Debug)]
pub struct RoundRobin {
    /// For each fighter in the first seat, and each in the second: the first's points.
    points: Vec<Vec<f64>>,
    /// The matches behind each of those.
    repeats: u64,
    ticks: u64,
    draws: u64,
    hits: u64,
}

fn seatings(size: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..size).flat_map(move |a| (0..size).filter(move |&b| a != b).map(move |b| (a, b)))
}

impl RoundRobin {
    pub fn new(size: usize) -> Self {
        Self { points: vec![vec![0.0; size]; size], repeats: 0, ticks: 0, draws: 0, hits: 0 }
    }

    /// At least `games` matches, with as many in every seating.
    pub fn pairings(
        arena: &Arc<Arena>,
        roster: &[Character],
        (judge, games): (Judge, u32),
        random: &mut Random,
    ) -> Vec<(Judge, Pairing)> {
        let matches = games.div_ceil(seatings(roster.len()).count() as u32);
        let pairing = |(a, b): (usize, usize)| {
            let (characters, seeds) =
                ([roster[a].clone(), roster[b].clone()], (random.random(), 1));
            (judge, Pairing { characters, matches, seeds, arena: arena.clone() })
        };
        seatings(roster.len()).map(pairing).collect()
    }

    /// Takes the results of one list of [`pairings`](Self::pairings) from the start of `results`.
    pub fn add(&mut self, results: &mut impl Iterator<Item = Counts>) {
        let mut repeats = 0;
        for ((a, b), Counts { sums, hits, .. }) in seatings(self.points.len()).zip(results) {
            self.points[a][b] += sums.points();
            self.ticks += sums.ticks();
            self.draws += sums.draws();
            self.hits += hits.iter().sum::<u64>();
            repeats = sums.games;
        }
        self.repeats += repeats;
    }

    pub fn games(&self) -> u64 {
        self.repeats * seatings(self.points.len()).count() as u64
    }

    /// The share that `a` takes from `b`, in both seats.
    pub fn match_up(&self, a: usize, b: usize) -> f64 {
        0.5 + (self.points[a][b] - self.points[b][a]) / (2 * self.repeats) as f64
    }

    /// The matches behind a match-up.
    pub fn games_per_pair(&self) -> f64 {
        (2 * self.repeats) as f64
    }

    pub fn fairness(&self) -> Fairness {
        let (size, games) = (self.points.len(), self.games() as f64);
        let first_seat = self.points.iter().flatten().sum::<f64>() / games;
        let square = |(a, b)| {
            let share = self.match_up(a, b);
            (share - 0.5) * (share - 0.5) - share * (1.0 - share) / (self.games_per_pair() - 1.0)
        };
        let mean_square = seatings(size).map(square).sum::<f64>() / (size * (size - 1)) as f64;
        let share = |a| {
            let others = (0..size).filter(|&b| b != a);
            others.map(|b| self.match_up(a, b)).sum::<f64>() / (size - 1) as f64
        };
        Fairness {
            games: self.games(),
            first_seat: Share { value: first_seat, error: (0.25 / games).sqrt() },
            unevenness: mean_square.max(0.0).sqrt(),
            seconds: self.ticks as f64 / games / f64::from(TICKS_PER_SECOND),
            draws: self.draws as f64 / games,
            hits: self.hits as f64 / games,
            shares: (0..size).map(share).collect(),
        }
    }
}
