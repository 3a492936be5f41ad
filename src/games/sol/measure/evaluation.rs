//! Spreads candidates' matches over the threads' lanes, in slices that can be paused between.

use std::ops::Range;
use std::sync::Mutex;

use rand::{RngExt, SeedableRng};
use rayon::prelude::*;
use serde::Serialize;

use super::metrics::{Measurement, Totals};
use super::record::Record;
use crate::games::sol::character::{Character, designed};
use crate::games::sol::lanes::{Batch, Fixtures, Width, batch};
use crate::games::sol::tactics::Profile;
use crate::search::Random;

/// More would overflow the totals.
pub const MAX_REPEATS: u32 = 1_000_000;
const OPPONENTS: u64 = 4;

/// Asked by every thread, every few hundred ticks. Time stays with the caller.
pub type KeepGoing<'a> = &'a (dyn Fn() -> bool + Sync);

/// What plays the matches. It changes how long they take, and never their results.
#[derive(Clone, Copy, Debug)]
pub struct Engine {
    pub width: Width,
    pub threads: usize,
}

impl Engine {
    /// The widest vectors on every thread of rayon's pool.
    pub fn fastest() -> Self {
        Self { width: Width::widest(), threads: rayon::current_num_threads() }
    }
}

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
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Progress {
    pub games: u64,
    pub ticks: u64,
}

/// The matches, numbered by candidate, then opponent, then repeat.
pub struct Schedule {
    candidates: Vec<Candidate>,
    repeats: u64,
}

impl Schedule {
    pub fn len(&self) -> u64 {
        self.candidates.len() as u64 * self.per_candidate()
    }

    fn per_candidate(&self) -> u64 {
        OPPONENTS * self.repeats
    }

    fn opponent(&self, number: u64) -> usize {
        (number / self.repeats % OPPONENTS) as usize
    }

    /// A match's characters by seat, and its seed.
    pub fn fixture(&self, number: u64) -> ([&Character; 2], u64) {
        let candidate = &self.candidates[(number / self.per_candidate()) as usize];
        let (opponent, repeat) = (self.opponent(number), number % self.repeats);
        let seed = candidate.seed.wrapping_add(repeat * OPPONENTS + opponent as u64);
        ([&candidate.character, &designed()[opponent]], seed)
    }
}

#[derive(Default)]
struct Ledger {
    claimed: u64,
    totals: Vec<Totals>,
    progress: Progress,
}

struct Worker {
    batch: Box<dyn Batch>,
    /// Matches that it has claimed and not yet started.
    reserved: Range<u64>,
}

pub struct Evaluation {
    schedule: Schedule,
    ledger: Mutex<Ledger>,
    workers: Vec<Worker>,
}

impl Evaluation {
    /// `repeats` is 1 to [`MAX_REPEATS`].
    pub fn new(candidates: Vec<Candidate>, repeats: u32, profile: Profile, engine: Engine) -> Self {
        let worker = |_| Worker { batch: batch(engine.width, profile), reserved: 0..0 };
        let mut evaluation = Self {
            schedule: Schedule { candidates: Vec::new(), repeats: repeats.into() },
            ledger: Mutex::default(),
            workers: (0..engine.threads).map(worker).collect(),
        };
        evaluation.follow_with(candidates);
        evaluation
    }

    pub fn games_for(candidates: u64, repeats: u32) -> u64 {
        candidates * OPPONENTS * u64::from(repeats)
    }

    /// Starts on other candidates once these are measured. The progress counts on.
    pub fn follow_with(&mut self, candidates: Vec<Candidate>) {
        let ledger = self.ledger.get_mut().expect(POISONED);
        ledger.claimed = 0;
        ledger.totals = vec![Totals::default(); candidates.len()];
        self.schedule.candidates = candidates;
    }

    pub fn schedule(&self) -> &Schedule {
        &self.schedule
    }

    pub fn progress(&self) -> Progress {
        self.ledger.lock().expect(POISONED).progress
    }

    /// Plays on until all matches are done, and returns each candidate's measurement; or until
    /// `keep_going` says no, with the unfinished matches left in their lanes.
    pub fn advance(&mut self, keep_going: KeepGoing) -> Option<Vec<Measurement>> {
        let (schedule, ledger, threads) = (&self.schedule, &self.ledger, self.workers.len() as u64);
        let work = |Worker { batch, reserved }: &mut Worker| {
            let mut desk = Desk { schedule, ledger, reserved, threads };
            while batch.play_round(&mut desk) {
                if !keep_going() {
                    return false;
                }
            }
            true
        };
        let done =
            self.workers.par_iter_mut().with_max_len(1).map(work).reduce(|| true, |a, b| a && b);
        done.then(|| {
            ledger.lock().expect(POISONED).totals.iter().map(Totals::measurement).collect()
        })
    }
}

const POISONED: &str = "no thread panics while it holds the ledger";

/// Where one thread takes its matches and hands in their records.
struct Desk<'a> {
    schedule: &'a Schedule,
    ledger: &'a Mutex<Ledger>,
    reserved: &'a mut Range<u64>,
    threads: u64,
}

impl Fixtures for Desk<'_> {
    fn claim(&mut self) -> Option<u64> {
        if self.reserved.is_empty() {
            // A run of matches shares its characters, and like lanes skip the same work. Runs
            // shorten toward the end, so that the threads finish together.
            const LONGEST_RUN: u64 = 40;
            let mut ledger = self.ledger.lock().expect(POISONED);
            let left = self.schedule.len() - ledger.claimed;
            let run = left.div_ceil(4 * self.threads).min(LONGEST_RUN);
            *self.reserved = ledger.claimed..ledger.claimed + run;
            ledger.claimed += run;
        }
        self.reserved.next()
    }

    fn fixture(&self, number: u64) -> ([&Character; 2], u64) {
        self.schedule.fixture(number)
    }

    fn report(&mut self, number: u64, record: Record) {
        let mut ledger = self.ledger.lock().expect(POISONED);
        ledger.totals[(number / self.schedule.per_candidate()) as usize]
            .add(self.schedule.opponent(number), &record);
        ledger.progress.games += 1;
        ledger.progress.ticks += record.ticks as u64;
    }
}
