//! The timed workloads behind `solarium bench` and the page's "measure this device".

use rand::SeedableRng;
use serde::Serialize;

use super::character::{Character, designed};
use super::evolve::{Run, Settings, random_character};
use super::measure::{Candidate, Engine, Evaluation};
use super::plain;
use crate::search::Random;

const SEED: u64 = 1;

/// Seconds since any fixed moment.
pub type Clock<'a> = &'a dyn Fn() -> f64;

#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Timing {
    pub seconds: f64,
    pub ticks: u64,
}

impl Timing {
    fn of(clock: Clock, count_ticks: impl FnOnce() -> u64) -> Self {
        let start = clock();
        let ticks = count_ticks();
        Self { seconds: clock() - start, ticks }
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

    pub fn time_lanes(&self, engine: Engine, clock: Clock) -> Timing {
        let mut evaluation = self.evaluation(engine);
        Timing::of(clock, || {
            evaluation.advance(&|| true);
            evaluation.progress().ticks
        })
    }

    /// The same matches, one at a time by the plain rules.
    pub fn time_plain(&self, clock: Clock) -> Timing {
        let evaluation = self.evaluation(Engine::fastest());
        let schedule = evaluation.schedule();
        let play = |number| {
            let (characters, seed) = schedule.fixture(number);
            std::hint::black_box(plain::simulate(characters, Settings::DEFAULT.player, seed)).ticks
                as u64
        };
        Timing::of(clock, || (0..schedule.len()).map(play).sum())
    }
}

/// A whole run, breeding included, and every character that it measured.
pub struct TimedRun {
    pub timing: Timing,
    pub measured: Workload,
}

impl TimedRun {
    pub fn default_run(engine: Engine, clock: Clock) -> Self {
        let mut characters = Vec::new();
        let timing = Timing::of(clock, || {
            let mut run =
                Run::new(Settings::DEFAULT, SEED, engine).expect("the defaults are valid");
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
