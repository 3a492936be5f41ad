//! The timed workloads behind `solarium bench` and the page's "measure this device".
//!
//! Whatever is compared takes turns of a fraction of a second, so that a busy spell on the machine
//! slows all sides of a ratio alike.

use std::hint::black_box;

use rand::SeedableRng;
use serde::Serialize;

use super::character::{Character, designed, gallery};
use super::evolve::{NoveltyRun, NoveltySettings, random_character};
use super::lanes::Width;
use super::measure::{Candidate, Engine, Evaluator, Pairing, Progress, Tournament};
use super::plain;
use super::profile::Profile;
use super::stage::{Arena, stages};
use crate::game::{Clock, Job};
use crate::search::Random;

const SEED: u64 = 1;
const SETTINGS: NoveltySettings = NoveltySettings::DEFAULT;
const MATCHES_PER_TURN: u64 = 80;

/// How long a number of ticks took.
#[derive(Clone, Copy, Debug, Default, Serialize)]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub struct Timing {
    pub seconds: f64,
    pub ticks: u64,
}

impl Timing {
    /// Times `work`, which returns the ticks that have been played in all.
    fn add(&mut self, clock: Clock, work: impl FnOnce() -> u64) {
        let start = clock();
        self.ticks = work();
        self.seconds += clock() - start;
    }

    pub fn nanoseconds_per_tick(&self) -> f64 {
        self.seconds * 1e9 / self.ticks as f64
    }
}

/// The speeds of both versions of the rules on one workload, in nanoseconds a tick on one thread.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub struct Speeds {
    pub workload: &'static str,
    pub plain: f64,
    /// The speed of the lanes at each vector width.
    pub lanes: Vec<f64>,
}

/// The speeds of the lanes with each player in both seats, in nanoseconds a tick on one thread.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub struct PlayerSpeeds {
    pub classic: f64,
    pub learned: f64,
}

/// The speeds of one player's matches, in nanoseconds a tick on one thread.
#[derive(Clone, Copy, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct MechanicsSpeeds {
    pub player: Profile,
    /// Strikes and shots, on the published stage.
    pub classic: f64,
    /// The gallery, which has every mechanic, on that stage and on all the others.
    pub all_moves: f64,
    pub all_stages: f64,
}

/// The times of a whole default run, breeding included, on all threads and on one.
#[derive(Clone, Copy, Debug, Default, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub struct RunTimings {
    pub threads: usize,
    pub on_all: Timing,
    pub on_one: Timing,
    /// The time of the same characters' matches alone, on one thread.
    pub kernel: Timing,
}

/// The characters that the workloads are timed on.
pub struct Benchmark {
    /// Every character that a default run measures.
    evolved: Vec<Character>,
}

impl Benchmark {
    pub fn prepare() -> Self {
        let mut run = default_run(Engine::fastest());
        Self { evolved: run.generations().flat_map(|g| g.members).map(|m| m.character).collect() }
    }

    pub fn time_runs(&self, clock: Clock) -> RunTimings {
        let (all, one) = (Engine::fastest(), Engine::single());
        let mut timings = RunTimings { threads: all.threads, ..RunTimings::default() };
        let (mut runs, mut kernel) =
            ([all, one].map(default_run), evaluator(&self.evolved, SETTINGS.player, one));
        while !runs[0].is_finished() {
            for (run, timing) in runs.iter_mut().zip([&mut timings.on_all, &mut timings.on_one]) {
                timing.add(clock, || {
                    run.next_generation(&|| true);
                    run.progress().ticks
                });
            }
            timings.kernel.add(clock, || play_up_to(&mut kernel, runs[0].progress().games));
        }
        timings
    }

    /// Times the plain rules and the lanes on designed, on evolved and on random characters.
    pub fn time_kernels(&self, widths: &[Width], clock: Clock) -> [Speeds; 3] {
        let size = SETTINGS.population as usize;
        let mut random = Random::seed_from_u64(SEED);
        [
            ("designed", designed().iter().cycle().take(size).cloned().collect()),
            ("evolved", self.last_generation().to_vec()),
            ("random", (0..size).map(|_| random_character(&mut random)).collect()),
        ]
        .map(|(workload, characters): (_, Vec<_>)| compare(workload, &characters, widths, clock))
    }

    /// Times two players on the last characters of the run, which no network was trained on.
    pub fn time_players(&self, width: Width, clock: Clock) -> PlayerSpeeds {
        let engine = Engine { width, threads: 1 };
        let start = |player| (evaluator(self.last_generation(), player, engine), Timing::default());
        let mut timed = [Profile::Classic, Profile::Learned1].map(start);
        let total = timed[0].0.tournament.schedule().len();
        for first in (0..total).step_by(MATCHES_PER_TURN as usize) {
            for (evaluator, timing) in &mut timed {
                timing.add(clock, || play_up_to(evaluator, (first + MATCHES_PER_TURN).min(total)));
            }
        }
        let [classic, learned] = timed.map(|(_, timing)| timing.nanoseconds_per_tick());
        PlayerSpeeds { classic, learned }
    }

    pub fn time_mechanics(&self, player: Profile, clock: Clock) -> MechanicsSpeeds {
        const PAIRS: usize = 48;
        const MATCHES_PER_PAIR: u32 = 8;
        let gallery = gallery();
        let mut timed = [self.last_generation(), &gallery, &gallery].map(|characters| {
            let engine = Engine::single();
            (characters, Tournament::new(player, engine, Progress::default()), Timing::default())
        });
        for (turn, stage) in stages()[1..].iter().enumerate() {
            let arenas = [Arena::published(), Arena::published(), Arena::new(stage.clone())];
            // Routes are worked out once for a stage, so they are no part of a tick's cost.
            arenas[2].detour(arenas[2].spawn(0), arenas[2].spawn(1));
            for ((characters, tournament, timing), arena) in timed.iter_mut().zip(arenas) {
                let foes = characters.iter().cycle().skip(turn + 1);
                // Lanes idle while the last matches end, so every workload has as many.
                let pairs = characters.iter().cycle().zip(foes).take(PAIRS);
                let pairings = pairs.zip(SEED..).map(|((a, b), seed)| {
                    let pairing =
                        Pairing::new([a.clone(), b.clone()], MATCHES_PER_PAIR, (seed, 99));
                    Pairing { arena: arena.clone(), ..pairing }
                });
                tournament.start(pairings.collect());
                timing.add(clock, || {
                    tournament.finish();
                    tournament.progress().ticks
                });
            }
        }
        let [classic, all_moves, all_stages] = timed.map(|each| each.2.nanoseconds_per_tick());
        MechanicsSpeeds { player, classic, all_moves, all_stages }
    }

    fn last_generation(&self) -> &[Character] {
        &self.evolved[self.evolved.len() - SETTINGS.population as usize..]
    }
}

fn compare(name: &'static str, characters: &[Character], widths: &[Width], clock: Clock) -> Speeds {
    let start = |&width| {
        (evaluator(characters, SETTINGS.player, Engine { width, threads: 1 }), Timing::default())
    };
    let mut timed: Vec<(Evaluator, Timing)> = widths.iter().map(start).collect();
    let mut plain = Timing::default();
    let total = timed[0].0.tournament.schedule().len();
    for first in (0..total).step_by(MATCHES_PER_TURN as usize) {
        let goal = (first + MATCHES_PER_TURN).min(total);
        for (evaluator, timing) in &mut timed {
            timing.add(clock, || play_up_to(evaluator, goal));
        }
        let play = |number| {
            let (characters, seed) = timed[0].0.tournament.schedule().setup(number);
            black_box(plain::simulate(characters, &SETTINGS.player.in_both_seats(), seed)).ticks
                as u64
        };
        let before = plain.ticks;
        plain.add(clock, || before + (first..goal).map(play).sum::<u64>());
    }
    let lanes = timed.iter().map(|(_, timing)| timing.nanoseconds_per_tick()).collect();
    Speeds { workload: name, plain: plain.nanoseconds_per_tick(), lanes }
}

fn default_run(engine: Engine) -> NoveltyRun {
    NoveltyRun::new(SETTINGS, SEED, engine).expect("the defaults are valid")
}

fn evaluator(characters: &[Character], player: Profile, engine: Engine) -> Evaluator {
    let candidates = characters.iter().zip(SEED..).map(|(c, seed)| Candidate::new(c.clone(), seed));
    Evaluator::new(candidates.collect(), SETTINGS.repeats, player, engine)
}

/// Plays until `games` matches have ended, and returns the ticks played in all.
fn play_up_to(evaluator: &mut Evaluator, games: u64) -> u64 {
    while evaluator.tournament.progress().games < games {
        evaluator.advance(&|| false);
    }
    evaluator.tournament.progress().ticks
}
