//! Makes a roster: unlike characters that are balanced against each other.
//!
//! The most balanced few of a pool are picked. Then the least balanced member is replaced, again
//! and again, by a variant that is more balanced, still feasible, and still of a style of its own.

use rand::{RngExt, SeedableRng};

use super::map::{cell_of, steps_between};
use super::settings::AtlasSettings;
use crate::games::sol::character::Character;
use crate::games::sol::measure::{Engine, MatchRunner, Measurement, Pairing, Sums, Task};
use crate::reading::{ParseError, check_range, ensure};
use crate::search::Random;

pub const SIZES: std::ops::RangeInclusive<usize> = 2..=12;
/// A larger pool is thinned to the most unlike, since every two of it have to meet.
const MAX_POOL: usize = 48;
// Three sample sizes, in matches between two characters, half of them in each seat.
const QUICK_MATCHES: u32 = 48;
const TUNING_MATCHES: u32 = 640;
const FINAL_MATCHES: u32 = 2000;
const VARIANTS: usize = 12;
/// Each stage of the variants' race: the matches against each other member, and how many go on.
const STAGES: [(u32, usize); 3] = [(QUICK_MATCHES, 3), (4 * QUICK_MATCHES, 1), (TUNING_MATCHES, 1)];
const ROUNDS_PER_MEMBER: usize = 5;
/// Tuning ends early once every match-up is measured to be within this of even.
const TOLERANCE: f64 = 0.035;
/// A variant must be feasible by this many standard errors.
const MARGIN: f64 = 2.0;

/// A character with its cell of the atlas.
type Placed = (usize, Character);

/// A finished roster, measured on fresh matches.
#[derive(Debug, Default, PartialEq)]
pub struct Roster {
    pub characters: Vec<Character>,
    pub measurements: Vec<Measurement>,
    /// The share of the points that each row's character takes from each column's.
    pub match_ups: Vec<Vec<f64>>,
}

/// Starts the job that makes a roster of `size` from an atlas's confirmed characters.
pub fn roster(
    pool: Vec<Placed>,
    size: usize,
    settings: AtlasSettings,
    seed: u64,
    engine: Engine,
) -> Result<Task<Roster>, ParseError> {
    check_range("size", size, SIZES)?;
    let count = pool.len();
    ensure!(size <= count, "size", "{size} is more than the {count} characters that the atlas has");
    Ok(Task::new(settings.player, engine, async move |runner| {
        let mut search = RosterSearch { runner, settings, random: Random::seed_from_u64(seed) };
        let mut members = search.pick(farthest_first(pool, MAX_POOL), size).await;
        search.tune(&mut members).await;
        let mut roster = Roster::default();
        for (_, character) in &members {
            roster.characters.push(character.clone());
            roster.measurements.push(search.measure(character, FINAL_MATCHES).await.0);
        }
        Roster { match_ups: search.matrix(&members, FINAL_MATCHES).await, ..roster }
    }))
}

/// Picks `count` characters, each from the cell that is farthest from those picked before it.
pub fn farthest_first(pool: Vec<Placed>, count: usize) -> Vec<Placed> {
    farthest_first_by(pool, count, steps_between)
}

/// Like [`farthest_first`], on another map.
pub fn farthest_first_by(
    mut pool: Vec<Placed>,
    count: usize,
    steps_between: impl Fn(usize, usize) -> usize,
) -> Vec<Placed> {
    let mut picked: Vec<Placed> = Vec::new();
    while picked.len() < count {
        let isolation = |index: &usize| {
            let steps = || picked.iter().map(|(cell, _)| steps_between(*cell, pool[*index].0));
            (steps().min(), steps().sum::<usize>())
        };
        let Some(next) = (0..pool.len()).max_by_key(isolation) else { break };
        picked.push(pool.remove(next));
    }
    picked
}

/// The sum of the shares' squared distances from one half.
fn imbalance<'a>(shares: impl IntoIterator<Item = &'a f64>) -> f64 {
    shares.into_iter().map(|share| (share - 0.5) * (share - 0.5)).sum()
}

pub(in crate::games::sol) fn lowest<T>(scored: impl Iterator<Item = (f64, T)>) -> (f64, T) {
    scored.min_by(|a, b| a.0.total_cmp(&b.0)).expect("the pool is large enough")
}

/// The state that the steps of making a roster share.
struct RosterSearch {
    runner: MatchRunner,
    settings: AtlasSettings,
    random: Random,
}

impl RosterSearch {
    /// Plays each pair in both seatings, and returns the share of the points that its first takes.
    async fn point_shares(&mut self, pairs: &[[&Character; 2]], matches: u32) -> Vec<f64> {
        let seatings = pairs.iter().flat_map(|&[a, b]| [[a, b], [b, a]]);
        let pairing = |seats: [&Character; 2]| {
            Pairing::new(seats.map(Character::clone), matches / 2, (self.random.random(), 1))
        };
        let sums = self.runner.play(seatings.map(pairing).collect()).await;
        let share =
            |both: &[Sums]| 0.5 + (both[0].points() - both[1].points()) / f64::from(matches);
        sums.chunks(2).map(share).collect()
    }

    /// The match-ups of every member with every other.
    async fn matrix(&mut self, members: &[Placed], matches: u32) -> Vec<Vec<f64>> {
        let pairs = || (0..members.len()).flat_map(|a| (0..a).map(move |b| [a, b]));
        let characters: Vec<_> = pairs().map(|pair| pair.map(|index| &members[index].1)).collect();
        let shares = self.point_shares(&characters, matches).await;
        let mut matrix = vec![vec![0.5; members.len()]; members.len()];
        for ([a, b], share) in pairs().zip(shares) {
            (matrix[a][b], matrix[b][a]) = (share, 1.0 - share);
        }
        matrix
    }

    /// Measures a character, and also returns by how many standard errors it is feasible.
    async fn measure(&mut self, character: &Character, matches: u32) -> (Measurement, f64) {
        let Self { runner, settings, random } = self;
        let sums = runner.play(settings.pairings(character, random.random(), matches)).await;
        let statistics = settings.statistics(&sums).remove(0);
        let errors = statistics.evaluation(settings).slack * f64::from(matches).sqrt();
        (statistics.measurement(settings), errors)
    }

    /// Grows a set from each member of the pool, and keeps the best.
    async fn pick(&mut self, pool: Vec<Placed>, size: usize) -> Vec<Placed> {
        /// Neighbouring cells count as much against a pair as a match-up this far from even.
        const PENALTY: f64 = 0.2;
        let matrix = self.matrix(&pool, QUICK_MATCHES).await;
        let error = |a: usize, set: &[usize]| {
            let alike = set.iter().filter(|&&b| steps_between(pool[a].0, pool[b].0) <= 1).count();
            imbalance(set.iter().map(|&b| &matrix[a][b])) + alike as f64 * PENALTY * PENALTY
        };
        let grow = |first: usize| {
            let (mut set, mut total) = (vec![first], 0.0);
            while set.len() < size {
                let others = (0..pool.len()).filter(|a| !set.contains(a));
                let (added, next) = lowest(others.map(|a| (error(a, &set), a)));
                set.push(next);
                total += added;
            }
            (total, set)
        };
        let (_, mut best) = lowest((0..pool.len()).map(grow));
        best.sort_by_key(|&index| pool[index].0);
        best.into_iter().map(|index| pool[index].clone()).collect()
    }

    async fn tune(&mut self, members: &mut [Placed]) {
        let mut matrix = self.matrix(members, TUNING_MATCHES).await;
        let mut failures = vec![0.0; members.len()];
        let rounds = ROUNDS_PER_MEMBER * members.len();
        for round in 0..rounds {
            self.runner.report(0.1 + 0.8 * round as f64 / rounds as f64);
            if matrix.iter().flatten().all(|share| (share - 0.5).abs() <= TOLERANCE) {
                return;
            }
            let need = |member: usize| imbalance(&matrix[member]) / (1.0 + failures[member]);
            let worst =
                (0..members.len()).max_by(|&a, &b| need(a).total_cmp(&need(b))).unwrap_or(0);
            let Some((member, row)) = self.improve(members, worst, &matrix[worst]).await else {
                failures[worst] += 1.0;
                continue;
            };
            members[worst] = member;
            for (other, share) in row.into_iter().enumerate() {
                (matrix[worst][other], matrix[other][worst]) = (share, 1.0 - share);
            }
        }
    }

    /// Looks for a more balanced variant of one member, and returns it with its row of the matrix.
    async fn improve(
        &mut self,
        members: &[Placed],
        index: usize,
        row: &[f64],
    ) -> Option<(Placed, Vec<f64>)> {
        let mut others = members.to_vec();
        let (present_cell, present) = others.remove(index);
        let lead = row.iter().map(|share| share - 0.5).sum::<f64>() / others.len() as f64;
        let vary = |_| (self.settings.bounds.rebalanced(&present, lead, &mut self.random), vec![]);
        let mut variants: Vec<(Character, Vec<f64>)> = (0..VARIANTS).map(vary).collect();
        for (matches, kept) in STAGES {
            let pairs = variants.iter().flat_map(|a| others.iter().map(move |b| [&a.0, &b.1]));
            let shares = self.point_shares(&pairs.collect::<Vec<_>>(), matches).await;
            for ((_, row), shares) in variants.iter_mut().zip(shares.chunks(others.len())) {
                *row = shares.to_vec();
            }
            variants.sort_by(|a, b| imbalance(&a.1).total_cmp(&imbalance(&b.1)));
            variants.truncate(kept);
        }
        variants.retain(|(_, shares)| imbalance(shares) < imbalance(row));
        for (variant, mut shares) in variants {
            let (measurement, errors) = self.measure(&variant, TUNING_MATCHES).await;
            let cell = cell_of(&measurement.style);
            let stays_apart = |(other, _): &Placed| {
                steps_between(cell, *other) >= steps_between(present_cell, *other).min(2)
            };
            if errors >= MARGIN && others.iter().all(stays_apart) {
                shares.insert(index, 0.5);
                return Some(((cell, variant), shares));
            }
        }
        None
    }
}
