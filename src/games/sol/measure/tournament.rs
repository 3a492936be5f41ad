//! Spreads matches over the threads' lanes, in slices that can be paused between.

use std::ops::Range;
use std::sync::Mutex;

use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use super::record::Record;
use super::totals::Sums;
use crate::game::{Job, KeepGoing};
use crate::games::sol::character::Character;
use crate::games::sol::lanes::{Batch, Fixtures, Width, batch};
use crate::games::sol::tactics::Profile;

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

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub struct Progress {
    pub games: u64,
    pub ticks: u64,
}

impl Progress {
    /// Whether one that was stored leaves room to count on.
    pub fn is_sound(self) -> bool {
        self.games.max(self.ticks) < u64::MAX / 2
    }
}

/// So many matches between two characters, by seat.
#[derive(Clone, Debug)]
pub struct Pairing {
    pub characters: [Character; 2],
    pub matches: u32,
    /// The first match's seed, and the step to the next one's.
    pub seeds: (u64, u64),
}

/// The matches, numbered by pairing.
#[derive(Default)]
pub struct Schedule {
    pairings: Vec<Pairing>,
    /// The number after each pairing's last match.
    ends: Vec<u64>,
}

impl Schedule {
    pub fn len(&self) -> u64 {
        self.ends.last().copied().unwrap_or(0)
    }

    /// A match's pairing, and how many of that come before it.
    fn locate(&self, number: u64) -> (usize, u64) {
        let index = self.ends.partition_point(|&end| end <= number);
        (index, number + u64::from(self.pairings[index].matches) - self.ends[index])
    }

    /// A match's characters by seat, and its seed.
    pub fn fixture(&self, number: u64) -> ([&Character; 2], u64) {
        let (index, repeat) = self.locate(number);
        let Pairing { characters, seeds: (first, step), .. } = &self.pairings[index];
        (characters.each_ref(), first.wrapping_add(repeat * step))
    }
}

#[derive(Default)]
struct Ledger {
    claimed: u64,
    sums: Vec<Sums>,
    progress: Progress,
}

struct Worker {
    batch: Box<dyn Batch>,
    /// Matches that it has claimed and not yet started.
    reserved: Range<u64>,
}

pub struct Tournament {
    schedule: Schedule,
    ledger: Mutex<Ledger>,
    workers: Vec<Worker>,
}

impl Tournament {
    /// Its progress counts on from `progress`.
    pub fn new(profile: Profile, engine: Engine, progress: Progress) -> Self {
        let worker = |_| Worker { batch: batch(engine.width, profile), reserved: 0..0 };
        Self {
            schedule: Schedule::default(),
            ledger: Mutex::new(Ledger { progress, ..Ledger::default() }),
            workers: (0..engine.threads).map(worker).collect(),
        }
    }

    /// Only once the pairings before are played.
    pub fn start(&mut self, pairings: Vec<Pairing>) {
        let ledger = self.ledger.get_mut().expect(POISONED);
        ledger.claimed = 0;
        ledger.sums = vec![Sums::default(); pairings.len()];
        let ends = pairings.iter().scan(0, |end, pairing| {
            *end += u64::from(pairing.matches);
            Some(*end)
        });
        self.schedule = Schedule { ends: ends.collect(), pairings };
    }

    pub fn schedule(&self) -> &Schedule {
        &self.schedule
    }

    pub fn progress(&self) -> Progress {
        self.ledger.lock().expect(POISONED).progress
    }

    /// The sums of as many of the first pairings as are played to their end.
    pub fn finished(&self) -> Vec<Sums> {
        let ledger = self.ledger.lock().expect(POISONED);
        let paired = ledger.sums.iter().zip(&self.schedule.pairings);
        paired
            .map_while(|(sums, pairing)| {
                (sums.games == u64::from(pairing.matches)).then_some(*sums)
            })
            .collect()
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
        ledger.sums[self.schedule.locate(number).0].add(&record);
        ledger.progress.games += 1;
        ledger.progress.ticks += record.ticks as u64;
    }
}

impl Job for Tournament {
    /// Each pairing's sums. A pause leaves the unfinished matches in their lanes.
    type Output = Vec<Sums>;

    fn advance(&mut self, keep_going: KeepGoing) -> Option<Vec<Sums>> {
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
        done.then(|| self.finished())
    }

    fn done(&self) -> f64 {
        let played: u64 =
            self.ledger.lock().expect(POISONED).sums.iter().map(|sums| sums.games).sum();
        played as f64 / self.schedule.len().max(1) as f64
    }
}
