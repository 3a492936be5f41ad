//! Evolving a design's waves, one search each, and what to report of them.

use rand::{RngExt, SeedableRng};
use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use super::breeding::{Grouped, Published};
use super::players::PlayedDifficulty;
use super::{Design, Goal, Measures, Method, Wave, attainable};
use crate::game::{Job, KeepGoing};
use crate::search::Random;
use crate::search::genetic::{Breeding, Genetic};
use crate::search::nsga2::Nsga2;

const POPULATION: usize = 40;
/// How often each skill plays a wave, in the search and in a report.
const SEARCH_PLAYS: u32 = 3;
const REPORT_PLAYS: u32 = 20;
/// A target counts as met within this weighted error, which is half of one fast enemy's effect.
const TOLERANCE: f64 = 0.01;

/// A search's length. It restarts, up to [`RESTARTS`] times, while its cost exceeds `enough`.
struct Budget {
    generations: u32,
    enough: f64,
}

const RESTARTS: usize = 3;
/// About one run of NSGA-II in twelve settles on waves that all break a constraint.
const MAX_NSGA2_RUNS: usize = 20;
const PUBLISHED: Budget = Budget { generations: 800, enough: 0.05 };
const GROUPED: Budget = Budget { generations: 150, enough: 0.005 };
const PLAYED: Budget = Budget { generations: 25, enough: 0.02 };

/// The search problem for one of a mission's waves. It can evolve a wave, or evaluate one.
pub struct WaveProblem {
    goal: Goal,
    algorithm: Method,
    seed: u64,
}

/// How well a wave meets its target.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Report {
    pub target: Measures,
    /// The measures by the formula.
    #[serde(flatten)]
    pub achieved: Measures,
    /// The difficulty in fresh plays, which the search did not see.
    pub played: PlayedDifficulty,
    /// The weighted error, with the kind of difficulty that the design's algorithm optimises.
    pub error: f64,
    /// This is reported even if the design is unconstrained.
    pub penalty: u32,
    pub breaches: [u32; 4],
    /// The measures of the best wave there is, if even that misses the target.
    pub nearest: Option<Measures>,
}

impl Design {
    pub fn problem(&self, index: usize, count: usize) -> WaveProblem {
        let run_seed: u64 = Random::seed_from_u64(self.seed).random();
        let seed = run_seed.wrapping_add(index as u64);
        WaveProblem { goal: self.goal(index, count), algorithm: self.algorithm, seed }
    }

    pub fn evolve(&self, count: usize) -> Vec<Wave> {
        (0..count).into_par_iter().map(|index| self.problem(index, count).evolve()).collect()
    }
}

impl WaveProblem {
    pub fn evolve(&self) -> Wave {
        let error = |wave: &Wave| self.goal.error(self.measures(wave));
        let played = |wave: &Wave| {
            let difficulty = PlayedDifficulty::of(*wave, SEARCH_PLAYS, self.seed).difficulty;
            self.goal.error(Measures { difficulty, ..self.measures(wave) })
        };
        match self.algorithm {
            Method::Grouped => self.minimise(&Grouped, &GROUPED, error),
            Method::Published => self.minimise(&Published, &PUBLISHED, error),
            Method::Played => self.minimise(&Grouped, &PLAYED, played),
            Method::Nsga2 => {
                let cost = |wave: &Wave| error(wave) + self.penalty(wave);
                let best = self.front().into_iter().min_by(|a, b| cost(a).total_cmp(&cost(b)));
                best.unwrap_or_default()
            }
        }
    }

    /// The Pareto front of the formula's two errors, sorted by the error in difficulty.
    pub fn front(&self) -> Vec<Wave> {
        match self.algorithm {
            Method::Grouped | Method::Played => self.pareto_front(&Grouped),
            Method::Published | Method::Nsga2 => self.pareto_front(&Published),
        }
    }

    pub fn report(&self, wave: &Wave) -> Report {
        let (goal, achieved) = (&self.goal, self.measures(wave));
        let played = PlayedDifficulty::of(*wave, REPORT_PLAYS, !self.seed);
        let (judged, best) = if self.algorithm == Method::Played {
            // What can be attained in play is not known.
            (Measures { difficulty: played.difficulty, ..achieved }, None)
        } else {
            let misses = goal.error(achieved) > TOLERANCE || self.penalty(wave) > 0.0;
            (achieved, misses.then(|| goal.formula.of(&attainable::nearest(goal))))
        };
        Report {
            target: goal.target,
            achieved,
            played,
            error: goal.error(judged),
            penalty: wave.penalty(),
            breaches: wave.breaches(),
            nearest: best.filter(|&best| goal.error(best) > TOLERANCE),
        }
    }

    pub fn measures(&self, wave: &Wave) -> Measures {
        self.goal.formula.of(&wave.totals())
    }

    fn penalty(&self, wave: &Wave) -> f64 {
        if self.goal.constrained { wave.penalty().into() } else { 0.0 }
    }

    fn minimise(
        &self,
        breeding: &impl Breeding<Genome = Wave>,
        budget: &Budget,
        error: impl Fn(&Wave) -> f64,
    ) -> Wave {
        let mut random = Random::seed_from_u64(self.seed);
        let cost = |wave: &Wave| error(wave) + self.penalty(wave);
        let mut best = (Wave::default(), f64::INFINITY);
        for _ in 0..=RESTARTS {
            let mut search = Genetic::new(breeding, POPULATION, &mut random);
            for _ in 0..budget.generations {
                let costs: Vec<f64> = search.ask().iter().map(cost).collect();
                search.tell(breeding, &costs, &mut random);
            }
            best = search.best().copied().filter(|found| found.1 < best.1).unwrap_or(best);
            if best.1 <= budget.enough {
                break;
            }
        }
        best.0
    }

    fn pareto_front(&self, breeding: &impl Breeding<Genome = Wave>) -> Vec<Wave> {
        let mut random = Random::seed_from_u64(self.seed);
        let costs = |wave: &Wave| {
            self.goal.misses(self.measures(wave)).map(|miss| miss + self.penalty(wave))
        };
        let mut front: Vec<Wave> = Vec::new();
        for _ in 0..MAX_NSGA2_RUNS {
            let mut search = Nsga2::new(breeding, POPULATION, &mut random);
            for _ in 0..PUBLISHED.generations {
                let costs: Vec<_> = search.ask().iter().map(costs).collect();
                search.tell(breeding, &costs, &mut random);
            }
            front = search.front().into_iter().copied().collect();
            if front.iter().any(|wave| self.penalty(wave) == 0.0) {
                front.retain(|wave| self.penalty(wave) == 0.0);
                break;
            }
        }
        front
    }
}

/// Some of a mission's waves to evolve, or only to measure where one is given.
#[derive(Deserialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct WaveRequest {
    design: Design,
    /// How many waves the whole mission has.
    count: usize,
    slots: Vec<(usize, Option<Wave>)>,
}

impl WaveRequest {
    pub fn all(design: Design, count: usize) -> Self {
        Self { design, count, slots: (0..count).map(|index| (index, None)).collect() }
    }
}

/// One of the waves that were asked for, with its report.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct EvolvedWave {
    pub index: usize,
    pub wave: Wave,
    pub report: Report,
}

/// The work on a [`WaveRequest`]. It pauses only between waves.
pub struct WaveJob {
    /// The part of the request that is left to do.
    request: WaveRequest,
    /// The waves so far, in the order in which they were finished.
    pub waves: Vec<EvolvedWave>,
}

impl WaveJob {
    pub fn new(request: WaveRequest) -> Self {
        Self { request, waves: Vec::new() }
    }
}

impl Job for WaveJob {
    type Output = Vec<EvolvedWave>;

    fn advance(&mut self, keep_going: KeepGoing) -> Option<Self::Output> {
        let WaveRequest { design, count, slots } = &mut self.request;
        let fill = |&(index, given): &(usize, Option<Wave>)| {
            let problem = design.problem(index, *count);
            let wave = given.unwrap_or_else(|| problem.evolve());
            EvolvedWave { index, wave, report: problem.report(&wave) }
        };
        // The first is done even if time is up, so that every slice makes progress.
        let in_time = |(place, slot)| (place == 0 || keep_going()).then(|| fill(slot));
        self.waves.par_extend(slots.par_iter().with_max_len(1).enumerate().filter_map(in_time));
        slots.retain(|(index, _)| self.waves.iter().all(|each| each.index != *index));
        slots.is_empty().then(|| {
            let mut waves = self.waves.clone();
            waves.sort_by_key(|each| each.index);
            waves
        })
    }

    fn done(&self) -> f64 {
        self.waves.len() as f64 / (self.waves.len() + self.request.slots.len()).max(1) as f64
    }
}
