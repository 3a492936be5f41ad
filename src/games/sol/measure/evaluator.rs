//! Measures several characters, each against the same opponents.

use rand::{RngExt, SeedableRng};

use super::{CRITERIA, Engine, Measurement, Pairing, Progress, Sums, Totals, Tournament};
use crate::game::{Job, KeepGoing};
use crate::games::sol::character::{Character, designed};
use crate::games::sol::profile::Profile;
use crate::search::Random;

/// More matches against one opponent would overflow the totals.
pub const MAX_REPEATS: u32 = 1_000_000;

/// A character that is to be measured.
#[derive(Clone, Debug)]
pub struct Candidate {
    character: Character,
    /// Its matches' seeds count up from here.
    seed: u64,
}

impl Candidate {
    pub fn new(character: Character, seed: u64) -> Self {
        // The seed is hashed, or else seeds 1 and 2 would share nearly all their matches' seeds.
        Self { character, seed: Random::seed_from_u64(seed).random() }
    }

    pub fn pairings(&self, opponents: &[Character], repeats: u32) -> Vec<Pairing> {
        let pairing = |(opponent, index): (&Character, u64)| {
            let seeds = (self.seed.wrapping_add(index), opponents.len() as u64);
            Pairing::new([self.character.clone(), opponent.clone()], repeats, seeds)
        };
        opponents.iter().zip(0..).map(pairing).collect()
    }
}

/// The job that measures candidates as Skjærseth and Vinje (2020) do: against the four designed
/// characters, by their five criteria.
pub struct Evaluator {
    pub tournament: Tournament,
}

impl Evaluator {
    /// `repeats` is 1 to [`MAX_REPEATS`].
    pub fn new(candidates: Vec<Candidate>, repeats: u32, profile: Profile, engine: Engine) -> Self {
        let mut tournament = Tournament::new(profile, engine, Progress::default());
        let pairings = candidates.iter().flat_map(|each| each.pairings(designed(), repeats));
        tournament.start(pairings.collect());
        Self { tournament }
    }

    pub fn games_for(candidates: u64, repeats: u32) -> u64 {
        candidates * designed().len() as u64 * u64::from(repeats)
    }
}

impl Job for Evaluator {
    /// A measurement for each candidate.
    type Output = Vec<Measurement>;

    fn advance(&mut self, keep_going: KeepGoing) -> Option<Vec<Measurement>> {
        let sums = self.tournament.advance(keep_going)?;
        let measure = |sums: &[Sums]| Totals::from(sums).measurement(&CRITERIA);
        Some(sums.chunks(designed().len()).map(measure).collect())
    }

    fn done(&self) -> f64 {
        self.tournament.done()
    }
}
