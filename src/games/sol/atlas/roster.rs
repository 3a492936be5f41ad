//! "Make me a roster": unlike characters that are balanced against each other.
//!
//! The evenest few of a pool are picked. Then the most lopsided is replaced, again and again, by a
//! variant of itself that is evener, still feasible, and still of a style of its own.

use rand::{RngExt, SeedableRng};

use super::map::{cell_of, steps_between};
use super::settings::AtlasSettings;
use crate::games::sol::character::Character;
use crate::games::sol::measure::{Engine, MatchRunner, Measurement, Pairing, Sums, Task};
use crate::reading::{ParseError, check_range};
use crate::search::Random;

pub const SIZES: std::ops::RangeInclusive<usize> = 2..=12;
/// A larger pool is thinned to the most unlike, since every two of it have to meet.
const LARGEST_POOL: usize = 48;
// Matches between two characters, half of them in each seat.
const GLANCE: u32 = 48;
const CLOSE_LOOK: u32 = 640;
const FINAL_CHECK: u32 = 2000;
const VARIANTS: usize = 12;
/// The matches against each other member, and how many variants then go on.
const HEATS: [(u32, usize); 3] = [(GLANCE, 3), (4 * GLANCE, 1), (CLOSE_LOOK, 1)];
const ROUNDS_PER_MEMBER: usize = 5;
/// The farthest from even that a match-up may be measured to be for the tuning to end early.
const EVEN_ENOUGH: f64 = 0.035;
/// In standard errors, on [`CLOSE_LOOK`] matches.
const MARGIN: f64 = 2.0;

#[derive(Debug, Default, PartialEq)]
pub struct Roster {
    pub characters: Vec<Character>,
    /// On fresh matches, as are the match-ups.
    pub measurements: Vec<Measurement>,
    /// The share of the points that each row's character takes from each column's.
    pub match_ups: Vec<Vec<f64>>,
}

/// `pool` is an atlas's characters, each with its cell.
pub fn roster(
    pool: Vec<(usize, Character)>,
    size: usize,
    settings: AtlasSettings,
    seed: u64,
    engine: Engine,
) -> Result<Task<Roster>, ParseError> {
    check_range("size", size, SIZES)?;
    if pool.len() < size {
        return Err(ParseError::new(
            "size",
            format!("{size} is more than the {} characters that the atlas has", pool.len()),
        ));
    }
    Ok(Task::new(settings.player, engine, async move |runner| {
        let mut maker = Maker { runner, settings, random: Random::seed_from_u64(seed) };
        let mut members = maker.pick(most_unlike(pool, LARGEST_POOL), size).await;
        maker.tune(&mut members).await;
        let characters: Vec<Character> =
            members.into_iter().map(|(_, character)| character).collect();
        let mut measurements = Vec::new();
        for character in &characters {
            measurements.push(maker.measure(character, FINAL_CHECK).await.0);
        }
        Roster { match_ups: maker.matrix(&characters, FINAL_CHECK).await, measurements, characters }
    }))
}

/// Each next pick is in the cell farthest from those before it.
pub fn most_unlike<T>(mut pool: Vec<(usize, T)>, count: usize) -> Vec<(usize, T)> {
    let mut picked: Vec<(usize, T)> = Vec::new();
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

fn lopsidedness(shares: impl IntoIterator<Item = f64>) -> f64 {
    shares.into_iter().map(|share| (share - 0.5) * (share - 0.5)).sum()
}

struct Maker {
    runner: MatchRunner,
    settings: AtlasSettings,
    random: Random,
}

impl Maker {
    /// The share of the points that each pair's first takes.
    async fn duel(&mut self, pairs: &[[&Character; 2]], matches: u32) -> Vec<f64> {
        let seatings = pairs.iter().flat_map(|&[a, b]| [[a, b], [b, a]]);
        let pairing = |seats: [&Character; 2]| Pairing {
            characters: seats.map(Character::clone),
            matches: matches / 2,
            seeds: (self.random.random(), 1),
        };
        let sums = self.runner.play(seatings.map(pairing).collect()).await;
        let share =
            |both: &[Sums]| 0.5 + (both[0].points() - both[1].points()) / f64::from(matches);
        sums.chunks(2).map(share).collect()
    }

    async fn matrix(&mut self, characters: &[Character], matches: u32) -> Vec<Vec<f64>> {
        let pairs = || (0..characters.len()).flat_map(|a| (0..a).map(move |b| [a, b]));
        let shares = self
            .duel(&pairs().map(|pair| pair.map(|i| &characters[i])).collect::<Vec<_>>(), matches)
            .await;
        let mut matrix = vec![vec![0.5; characters.len()]; characters.len()];
        for ([a, b], share) in pairs().zip(shares) {
            (matrix[a][b], matrix[b][a]) = (share, 1.0 - share);
        }
        matrix
    }

    /// With its slack in standard errors.
    async fn measure(&mut self, character: &Character, matches: u32) -> (Measurement, f64) {
        let lacking = self.settings.weighs_abilities();
        let sums = self
            .runner
            .play(self.settings.pairings(character, self.random.random(), matches, lacking))
            .await;
        let statistics = self.settings.statistics(&sums, lacking).remove(0);
        (
            statistics.measurement(&self.settings),
            statistics.evaluation(&self.settings).slack * f64::from(matches).sqrt(),
        )
    }

    /// Grows a set from each member of the pool, and keeps the best.
    async fn pick(
        &mut self,
        pool: Vec<(usize, Character)>,
        size: usize,
    ) -> Vec<(usize, Character)> {
        /// Neighbouring cells count as much against a pair as a match-up this far from even.
        const LIKENESS: f64 = 0.2;
        let characters: Vec<Character> =
            pool.iter().map(|(_, character)| character.clone()).collect();
        let matrix = self.matrix(&characters, GLANCE).await;
        let error = |a: usize, set: &[usize]| {
            let alike = set.iter().filter(|&&b| steps_between(pool[a].0, pool[b].0) <= 1).count();
            lopsidedness(set.iter().map(|&b| matrix[a][b])) + alike as f64 * LIKENESS * LIKENESS
        };
        let grow = |first: usize| {
            let (mut set, mut total) = (vec![first], 0.0);
            while set.len() < size {
                let others =
                    (0..pool.len()).filter(|a| !set.contains(a)).map(|a| (error(a, &set), a));
                let (added, next) =
                    others.min_by(|a, b| a.0.total_cmp(&b.0)).expect("the pool is large enough");
                set.push(next);
                total += added;
            }
            (total, set)
        };
        let (_, mut best) = (0..pool.len())
            .map(grow)
            .min_by(|a, b| a.0.total_cmp(&b.0))
            .expect("the pool is not empty");
        best.sort_by_key(|&index| pool[index].0);
        best.into_iter().map(|index| pool[index].clone()).collect()
    }

    async fn tune(&mut self, members: &mut [(usize, Character)]) {
        let characters: Vec<Character> =
            members.iter().map(|(_, character)| character.clone()).collect();
        let mut matrix = self.matrix(&characters, CLOSE_LOOK).await;
        let mut failures = vec![0.0; members.len()];
        let rounds = ROUNDS_PER_MEMBER * members.len();
        for round in 0..rounds {
            self.runner.report(0.1 + 0.8 * round as f64 / rounds as f64);
            if matrix.iter().flatten().all(|share| (share - 0.5).abs() <= EVEN_ENOUGH) {
                return;
            }
            let urgency =
                |member: usize| lopsidedness(matrix[member].clone()) / (1.0 + failures[member]);
            let worst =
                (0..members.len()).max_by(|&a, &b| urgency(a).total_cmp(&urgency(b))).unwrap_or(0);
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

    /// A better member for that place, with its row of the matrix.
    async fn improve(
        &mut self,
        members: &[(usize, Character)],
        place: usize,
        row: &[f64],
    ) -> Option<((usize, Character), Vec<f64>)> {
        let mut others = members.to_vec();
        let (present_cell, present) = others.remove(place);
        let lead = row.iter().map(|share| share - 0.5).sum::<f64>() / others.len() as f64;
        let mut variants: Vec<(Character, Vec<f64>)> = (0..VARIANTS)
            .map(|_| {
                (self.settings.bounds.rebalanced(&present, lead, &mut self.random), Vec::new())
            })
            .collect();
        for (matches, kept) in HEATS {
            let pairs = variants
                .iter()
                .flat_map(|(variant, _)| others.iter().map(move |(_, other)| [variant, other]));
            let shares = self.duel(&pairs.collect::<Vec<_>>(), matches).await;
            variants
                .iter_mut()
                .zip(shares.chunks(others.len()))
                .for_each(|((_, row), shares)| *row = shares.to_vec());
            variants
                .sort_by(|a, b| lopsidedness(a.1.clone()).total_cmp(&lopsidedness(b.1.clone())));
            variants.truncate(kept);
        }
        variants.retain(|(_, shares)| lopsidedness(shares.clone()) < lopsidedness(row.to_vec()));
        for (variant, mut shares) in variants {
            let (measurement, errors) = self.measure(&variant, CLOSE_LOOK).await;
            let cell = cell_of(&measurement.style);
            let stays_apart = |(other, _): &(usize, Character)| {
                steps_between(cell, *other) >= steps_between(present_cell, *other).min(2)
            };
            if errors >= MARGIN && others.iter().all(stays_apart) {
                shares.insert(place, 0.5);
                return Some(((cell, variant), shares));
            }
        }
        None
    }
}
