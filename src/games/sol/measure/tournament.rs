//! Spreads matches over the vector lanes of all threads, as a job that can be paused.

use std::ops::Range;
use std::sync::{Arc, Mutex};

use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use super::record::Record;
use super::totals::Sums;
use crate::game::{Job, KeepGoing};
use crate::games::sol::character::Character;
use crate::games::sol::lanes::{Batch, MatchQueue, Rules, Width, batch};
use crate::games::sol::profile::{Profile, Strategy};
use crate::games::sol::stage::Arena;

/// The hardware that plays the matches. It changes how long they take, and never their results.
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

    /// The widest vectors on the caller's thread alone.
    pub fn single() -> Self {
        Self { width: Width::widest(), threads: 1 }
    }
}

/// How many matches have ended, and how many ticks they took.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub struct Progress {
    pub games: u64,
    pub ticks: u64,
}

impl Progress {
    /// Whether stored counts are small enough to be added to without overflow.
    pub fn is_valid(self) -> bool {
        self.games.max(self.ticks) < u64::MAX / 2
    }
}

/// A number of matches between two characters, which are given by seat.
#[derive(Clone, Debug)]
pub struct Pairing {
    pub characters: [Character; 2],
    pub matches: u32,
    /// The first match's seed, and the step to the next one's.
    pub seeds: (u64, u64),
    pub arena: Arc<Arena>,
}

impl Pairing {
    /// Matches on the published stage.
    pub fn new(characters: [Character; 2], matches: u32, seeds: (u64, u64)) -> Self {
        Self { characters, matches, seeds, arena: Arena::published() }
    }
}

/// All the matches of a tournament, numbered pairing after pairing. Those with the same rules come
/// together, since only they can share a batch.
#[derive(Default)]
pub struct Schedule {
    pairings: Vec<Pairing>,
    rules: Vec<Rules>,
    /// For each pairing in the order of play: the index of its rules, and its own.
    order: Vec<(usize, usize)>,
    /// In that order, the number after each pairing's last match.
    ends: Vec<u64>,
}

impl Schedule {
    fn new(pairings: Vec<Pairing>) -> Self {
        let (mut rules, mut order) = (Vec::new(), Vec::new());
        for (index, pairing) in pairings.iter().enumerate() {
            let own = Rules::of(&pairing.arena, pairing.characters.each_ref());
            let known = rules.iter().position(|each| *each == own);
            order.push((known.unwrap_or(rules.len()), index));
            rules.extend(known.is_none().then_some(own));
        }
        order.sort_unstable();
        let ends = order.iter().scan(0, |end, &(_, index)| {
            *end += u64::from(pairings[index].matches);
            Some(*end)
        });
        Self { ends: ends.collect(), order, rules, pairings }
    }

    fn rules(&self, number: u64) -> &Rules {
        &self.rules[self.order[self.ends.partition_point(|&end| end <= number)].0]
    }

    pub fn len(&self) -> u64 {
        self.ends.last().copied().unwrap_or(0)
    }

    /// The index of a match's pairing, and its index among that pairing's matches.
    fn locate(&self, number: u64) -> (usize, u64) {
        let place = self.ends.partition_point(|&end| end <= number);
        let (_, index) = self.order[place];
        (index, number + u64::from(self.pairings[index].matches) - self.ends[place])
    }

    /// A match's characters by seat, and its seed.
    pub fn setup(&self, number: u64) -> ([&Character; 2], u64) {
        let (index, repeat) = self.locate(number);
        let Pairing { characters, seeds: (first, step), .. } = &self.pairings[index];
        (characters.each_ref(), first.wrapping_add(repeat * step))
    }
}

/// What a tournament keeps of each pairing's matches. Their order must not change it.
pub trait Accumulator: Copy + Default + Send {
    fn add(&mut self, record: &Record);
    fn games(&self) -> u64;
}

impl Accumulator for Sums {
    fn add(&mut self, record: &Record) {
        Sums::add(self, record);
    }

    fn games(&self) -> u64 {
        self.games
    }
}

/// What the threads share: how many matches are claimed, and the results of those that ended.
#[derive(Default)]
struct Tally<A> {
    claimed: u64,
    sums: Vec<A>,
    progress: Progress,
}

#[derive(Default)]
struct Worker {
    /// Its batch, with the rules that it was made for, and whether it has matches under way.
    batch: Option<(Box<dyn Batch>, Rules)>,
    is_busy: bool,
    /// Matches that it has claimed and not yet started.
    reserved: Range<u64>,
}

/// The job that plays a list of pairings. It can be started again with another list.
pub struct Tournament<A = Sums> {
    schedule: Schedule,
    tally: Mutex<Tally<A>>,
    workers: Vec<Worker>,
    width: Width,
    strategies: [Strategy; 2],
}

impl Tournament {
    /// Makes an idle tournament, whose counts start from `progress`.
    pub fn new(profile: Profile, engine: Engine, progress: Progress) -> Self {
        Self::between(profile.in_both_seats(), engine, progress)
    }

    /// Like [`new`](Self::new), with a player for each seat.
    pub fn between(strategies: [Strategy; 2], engine: Engine, progress: Progress) -> Self {
        Self::accumulating(strategies, engine, progress)
    }
}

impl<A: Accumulator> Tournament<A> {
    /// Like [`between`](Tournament::between), for any accumulator.
    pub fn accumulating(strategies: [Strategy; 2], engine: Engine, progress: Progress) -> Self {
        Self {
            schedule: Schedule::default(),
            tally: Mutex::new(Tally { progress, ..Tally::default() }),
            workers: (0..engine.threads).map(|_| Worker::default()).collect(),
            width: engine.width,
            strategies,
        }
    }

    /// Schedules new pairings. The earlier ones must have been played to their end.
    pub fn start(&mut self, pairings: Vec<Pairing>) {
        let tally = self.tally.get_mut().expect(POISONED);
        tally.claimed = 0;
        tally.sums = vec![A::default(); pairings.len()];
        self.schedule = Schedule::new(pairings);
    }

    pub fn schedule(&self) -> &Schedule {
        &self.schedule
    }

    pub fn progress(&self) -> Progress {
        self.tally.lock().expect(POISONED).progress
    }

    /// The sums of the pairings before the first unfinished one.
    pub fn finished(&self) -> Vec<A> {
        let tally = self.tally.lock().expect(POISONED);
        let is_over = |(sums, pairing): &(&A, &Pairing)| sums.games() == u64::from(pairing.matches);
        let paired = tally.sums.iter().zip(&self.schedule.pairings);
        paired.take_while(is_over).map(|(sums, _)| *sums).collect()
    }
}

const POISONED: &str = "no thread panics while it holds the tally";

/// One thread's view of the tournament.
struct WorkerQueue<'a, A> {
    schedule: &'a Schedule,
    tally: &'a Mutex<Tally<A>>,
    reserved: &'a mut Range<u64>,
    threads: u64,
    /// It gives out only the matches that have these.
    rules: Option<Rules>,
}

impl<'a, A> WorkerQueue<'a, A> {
    /// The rules of the next match, if one is left.
    fn next_rules(&mut self) -> Option<&'a Rules> {
        if self.reserved.is_empty() {
            // Consecutive matches share their characters, so their lanes can skip the same work.
            // Chunks shrink toward the end, so that the threads finish together.
            const MAX_CHUNK: u64 = 40;
            let mut tally = self.tally.lock().expect(POISONED);
            let left = self.schedule.len() - tally.claimed;
            let chunk = left.div_ceil(4 * self.threads).min(MAX_CHUNK);
            *self.reserved = tally.claimed..tally.claimed + chunk;
            tally.claimed += chunk;
        }
        self.reserved.clone().next().map(|number| self.schedule.rules(number))
    }
}

impl<A: Accumulator> MatchQueue for WorkerQueue<'_, A> {
    fn claim(&mut self) -> Option<u64> {
        let fits = Some(self.next_rules()?) == self.rules.as_ref();
        if fits { self.reserved.next() } else { None }
    }

    fn setup(&self, number: u64) -> ([&Character; 2], u64) {
        self.schedule.setup(number)
    }

    fn report(&mut self, number: u64, record: Record) {
        let mut tally = self.tally.lock().expect(POISONED);
        tally.sums[self.schedule.locate(number).0].add(&record);
        tally.progress.games += 1;
        tally.progress.ticks += record.ticks as u64;
    }
}

impl<A: Accumulator> Job for Tournament<A> {
    /// Each pairing's sums. A pause leaves the unfinished matches in their lanes.
    type Output = Vec<A>;

    fn advance(&mut self, keep_going: KeepGoing) -> Option<Vec<A>> {
        let (schedule, tally, threads) = (&self.schedule, &self.tally, self.workers.len() as u64);
        let (width, strategies) = (self.width, &self.strategies);
        let work = |Worker { batch: own, is_busy, reserved }: &mut Worker| {
            let mut queue = WorkerQueue { schedule, tally, reserved, threads, rules: None };
            loop {
                if !*is_busy {
                    let Some(next) = queue.next_rules() else { return true };
                    own.take_if(|(_, rules)| rules != next);
                    own.get_or_insert_with(|| {
                        (batch(width, strategies, next.clone()), next.clone())
                    });
                }
                let Some((batch, rules)) = own else { return true };
                queue.rules = Some(rules.clone());
                *is_busy = batch.play_round(&mut queue);
                if (*is_busy || queue.next_rules().is_some()) && !keep_going() {
                    return false;
                }
            }
        };
        let done =
            self.workers.par_iter_mut().with_max_len(1).map(work).reduce(|| true, |a, b| a && b);
        done.then(|| self.finished())
    }

    fn done(&self) -> f64 {
        let tally = self.tally.lock().expect(POISONED);
        let played: u64 = tally.sums.iter().map(A::games).sum();
        played as f64 / self.schedule.len().max(1) as f64
    }
}
