//! The timed workloads behind `solarium bench` and the page's "measure this device".

use std::hint::black_box;

use rand::SeedableRng;
use serde::Serialize;

use super::character::{Character, designed};
use super::evolve::{Run, Settings, random_character};
use super::lanes::Width;
use super::measure::{Candidate, Engine, Evaluation};
use super::plain;
use crate::search::Random;

const SEED: u64 = 1;

/// Seconds since any fixed moment.
pub type Clock<'a> = &'a dyn Fn() -> f64;

#[derive(Clone, Copy, Debug, Default, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Timing {
    pub seconds: f64,
    pub ticks: u64,
}

impl Timing {
    fn of(clock: Clock, count_ticks: impl FnOnce() -> u64) -> Self {
        let mut timing = Self::default();
        timing.add(clock, count_ticks);
        timing
    }

    fn add(&mut self, clock: Clock, count_ticks: impl FnOnce() -> u64) {
        let start = clock();
        self.ticks += count_ticks();
        self.seconds += clock() - start;
    }

    pub fn nanoseconds_per_tick(&self) -> f64 {
        self.seconds * 1e9 / self.ticks as f64
    }
}

/// Characters to time, each against the designed four as a search would play them.
pub struct Workload {
    pub name: &'static str,
    characters: Vec<Character>,
}

impl Workload {
    fn evaluation(&self, engine: Engine) -> Evaluation {
        let seeded = self.characters.iter().zip(SEED..);
        let candidates = seeded.map(|(character, seed)| Candidate::new(character.clone(), seed));
        let Settings { repeats, player, .. } = Settings::DEFAULT;
        Evaluation::new(candidates.collect(), repeats, player, engine)
    }

    /// The kernel alone, on one thread.
    pub fn time_lanes(&self, clock: Clock) -> Timing {
        let mut evaluation = self.evaluation(Engine { threads: 1, ..Engine::fastest() });
        Timing::of(clock, || {
            evaluation.advance(&|| true);
            evaluation.progress().ticks
        })
    }

    /// Times the same matches on one thread by the plain rules, and in lanes at each of `widths`.
    /// They take turns of some milliseconds, so that a busy spell on the machine slows all alike.
    pub fn race(&self, widths: &[Width], clock: Clock) -> Speeds {
        const MATCHES_PER_TURN: u64 = 80;
        let start = |&width| (self.evaluation(Engine { width, threads: 1 }), Timing::default());
        let mut racers: Vec<(Evaluation, Timing)> = widths.iter().map(start).collect();
        let (mut plain, mut played) = (Timing::default(), 0);
        let total = racers[0].0.schedule().len();
        while played < total {
            let goal = (played + MATCHES_PER_TURN).min(total);
            for (evaluation, timing) in &mut racers {
                timing.add(clock, || {
                    let before = evaluation.progress().ticks;
                    while evaluation.progress().games < goal {
                        evaluation.advance(&|| false);
                    }
                    evaluation.progress().ticks - before
                });
            }
            let play = |number| {
                let (characters, seed) = racers[0].0.schedule().fixture(number);
                black_box(plain::simulate(characters, Settings::DEFAULT.player, seed)).ticks as u64
            };
            plain.add(clock, || (played..goal).map(play).sum());
            played = goal;
        }
        Speeds {
            workload: self.name,
            plain: plain.nanoseconds_per_tick(),
            lanes: racers.iter().map(|(_, timing)| timing.nanoseconds_per_tick()).collect(),
        }
    }
}

/// In nanoseconds a tick, on one thread.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Speeds {
    pub workload: &'static str,
    pub plain: f64,
    /// One for each width.
    pub lanes: Vec<f64>,
}

/// A whole run, breeding included, and every character that it measured.
pub struct TimedRun {
    pub timing: Timing,
    pub measured: Workload,
}

impl TimedRun {
    /// On every thread of the pool.
    pub fn default_run(clock: Clock) -> Self {
        let mut characters = Vec::new();
        let timing = Timing::of(clock, || {
            let mut run = Run::new(Settings::DEFAULT, SEED, Engine::fastest())
                .expect("the defaults are valid");
            characters.extend(run.generations().flat_map(|g| g.members).map(|m| m.character));
            run.progress().ticks
        });
        Self { timing, measured: Workload { name: "whole run", characters } }
    }

    /// A generation's worth each of designed, evolved and random characters.
    pub fn workloads(&self) -> [Workload; 3] {
        let size = Settings::DEFAULT.population as usize;
        let measured = &self.measured.characters;
        let mut random = Random::seed_from_u64(SEED);
        [
            ("designed", designed().iter().cycle().take(size).cloned().collect()),
            ("evolved", measured[measured.len() - size..].to_vec()),
            ("random", (0..size).map(|_| random_character(&mut random)).collect()),
        ]
        .map(|(name, characters)| Workload { name, characters })
    }
}
