//! The matches that one character plays under each restriction, and what they add up to.

use rand::RngExt;
use serde::{Deserialize, Serialize};

use super::judges::{Counts, Judge};
use super::restriction::{ByRestriction, Restriction};
use crate::games::sol::character::Character;
use crate::games::sol::measure::{Criterion, Measurement, Pairing, Sums, Totals};
use crate::search::Random;

/// No stored count is larger, so sums of them cannot overflow.
const MAX_COUNT: u64 = 1 << 40;

/// A number of matches for each restriction. Each is shared evenly among the opponents, rounded up.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Request(pub ByRestriction<u32>);

impl Request {
    pub fn add(&mut self, restriction: Restriction, matches: u32) {
        let own = &mut self.0[restriction.index()];
        *own = matches.max(*own);
    }

    /// The restrictions that it asks for, with the matches against each opponent.
    fn repeats(self, opponents: usize) -> impl Iterator<Item = (Restriction, u32)> {
        let repeats = self.0.map(|matches| matches.div_ceil(opponents as u32));
        Restriction::ALL.into_iter().zip(repeats).filter(|&(_, repeats)| repeats > 0)
    }

    pub fn cost(self, opponents: usize) -> u64 {
        self.repeats(opponents).map(|(_, repeats)| u64::from(repeats) * opponents as u64).sum()
    }

    pub fn pairings(
        self,
        character: &Character,
        opponents: &[Character],
        judge: Judge,
        random: &mut Random,
    ) -> Vec<(Judge, Pairing)> {
        let mut pairings = Vec::new();
        for (restriction, matches) in self.repeats(opponents.len()) {
            for foe in opponents {
                let (characters, seeds) = (restriction.seat(character, foe), (random.random(), 1));
                pairings.push((judge, Pairing::new(characters, matches, seeds)));
            }
        }
        pairings
    }

    /// Takes the results of its [`pairings`](Self::pairings) from the start of `results`.
    pub fn statistics(
        self,
        opponents: usize,
        results: &mut impl Iterator<Item = Counts>,
    ) -> Statistics {
        let mut statistics = Statistics::default();
        for (restriction, _) in self.repeats(opponents) {
            let by_opponent: Vec<Counts> = results.take(opponents).collect();
            for Counts { sums, .. } in &by_opponent {
                let half_points = 2 * sums.wins() + sums.draws();
                statistics.scores[restriction.index()]
                    .add(Score { games: sums.games, half_points });
            }
            if restriction == Restriction::Whole {
                let sums: Vec<Sums> = by_opponent.iter().map(|each| each.sums).collect();
                statistics.totals = sums[..].into();
                for Counts { sums, casts, hits } in by_opponent {
                    statistics.usage.add(&Usage { casts, hits, draws: sums.draws() });
                }
            }
        }
        statistics
    }
}

/// The points of some matches, at 2 for a win and 1 for a draw.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Score {
    pub games: u64,
    half_points: u64,
}

impl Score {
    fn add(&mut self, more: Self) {
        self.games += more.games;
        self.half_points += more.half_points;
    }

    pub fn share(self) -> f64 {
        self.half_points as f64 / (2 * self.games.max(1)) as f64
    }

    /// One match's variance. Two imagined matches keep it above 0 when every real one is won.
    pub fn variance(self) -> f64 {
        let adjusted = (self.half_points as f64 / 2.0 + 1.0) / (self.games as f64 + 2.0);
        adjusted * (1.0 - adjusted)
    }
}

/// What the whole character did in its matches.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Usage {
    pub casts: [u64; 3],
    pub hits: [u64; 3],
    pub draws: u64,
}

impl Usage {
    fn add(&mut self, more: &Self) {
        for slot in 0..3 {
            self.casts[slot] += more.casts[slot];
            self.hits[slot] += more.hits[slot];
        }
        self.draws += more.draws;
    }

    pub fn cast_shares(&self) -> [f64; 3] {
        shares(self.casts)
    }

    pub fn hit_shares(&self) -> [f64; 3] {
        shares(self.hits)
    }
}

fn shares(counts: [u64; 3]) -> [f64; 3] {
    counts.map(|count| count as f64 / counts.iter().sum::<u64>().max(1) as f64)
}

/// All that some matches have shown of one character.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Statistics {
    scores: ByRestriction<Score>,
    pub usage: Usage,
    /// The published metrics of the whole character.
    totals: Totals,
}

impl Statistics {
    pub fn merge(&mut self, more: &Self) {
        self.scores.iter_mut().zip(more.scores).for_each(|(mine, more)| mine.add(more));
        self.usage.add(&more.usage);
        self.totals.merge(&more.totals);
    }

    pub fn score(&self, restriction: Restriction) -> Score {
        self.scores[restriction.index()]
    }

    /// The matches under all restrictions.
    pub fn games(&self) -> u64 {
        self.scores.iter().map(|score| score.games).sum()
    }

    /// The whole character must have played.
    pub fn measurement(&self, criteria: &[Criterion]) -> Measurement {
        self.totals.measurement(criteria)
    }

    /// Whether stored statistics can be added to and measured without a panic.
    pub fn is_valid(&self, opponents: usize) -> bool {
        let Usage { casts, hits, draws } = self.usage;
        let is_valid = |each: &Score| each.games < MAX_COUNT && each.half_points <= 2 * each.games;
        self.scores.iter().all(is_valid)
            && casts.into_iter().chain(hits).chain([draws]).all(|count| count < MAX_COUNT)
            && self.totals.is_valid(opponents)
            && self.totals.games() == self.score(Restriction::Whole).games
            && (self.totals.games() > 0 || self.games() == 0)
    }
}
