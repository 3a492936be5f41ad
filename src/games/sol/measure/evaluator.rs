//! Candidates, each measured against the same opponents.

use rand::{RngExt, SeedableRng};

use super::criteria::CRITERIA;
use super::metrics::Measurement;
use super::totals::Totals;
use super::tournament::{Engine, Pairing, Progress, Schedule, Tournament};
use crate::game::{Job, KeepGoing};
use crate::games::sol::character::{Character, designed};
use crate::games::sol::tactics::Profile;
use crate::search::Random;

/// More would overflow the totals.
pub const MAX_REPEATS: u32 = 1_000_000;

#[derive(Clone, Debug)]
pub struct Candidate {
    character: Character,
    /// Its matches' seeds count up from here.
    seed: u64,
}

impl Candidate {
    pub fn new(character: Character, seed: u64) -> Self {
        // Scrambled, or seeds 1 and 2 would share nearly all their matches' dice.
        Self { character, seed: Random::seed_from_u64(seed).random() }
    }

    pub fn pairings(&self, opponents: &[Character], repeats: u32) -> Vec<Pairing> {
        let pairing = |(opponent, index): (&Character, u64)| Pairing {
            characters: [self.character.clone(), opponent.clone()],
            matches: repeats,
            seeds: (self.seed.wrapping_add(index), opponents.len() as u64),
        };
        opponents.iter().zip(0..).map(pairing).collect()
    }
}

/// As published: against the designed four, by the five criteria.
pub struct Evaluator(Tournament);

impl Evaluator {
    /// `repeats` is 1 to [`MAX_REPEATS`].
    pub fn new(candidates: Vec<Candidate>, repeats: u32, profile: Profile, engine: Engine) -> Self {
        let mut tournament = Tournament::new(profile, engine, Progress::default());
        tournament
            .start(candidates.iter().flat_map(|each| each.pairings(designed(), repeats)).collect());
        Self(tournament)
    }

    pub fn games_for(candidates: u64, repeats: u32) -> u64 {
        candidates * designed().len() as u64 * u64::from(repeats)
    }

    pub fn schedule(&self) -> &Schedule {
        self.0.schedule()
    }

    pub fn progress(&self) -> Progress {
        self.0.progress()
    }
}

impl Job for Evaluator {
    /// A measurement for each candidate.
    type Output = Vec<Measurement>;

    fn advance(&mut self, keep_going: KeepGoing) -> Option<Vec<Measurement>> {
        let sums = self.0.advance(keep_going)?;
        Some(
            sums.chunks(designed().len())
                .map(|each| Totals::from(each).measurement(&CRITERIA))
                .collect(),
        )
    }

    fn done(&self) -> f64 {
        self.0.done()
    }
}
