//! Evolving a design's waves, one search each, and what to report of them.

use rand::{RngExt, SeedableRng};
use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use super::attainable;
use super::breeding::{Grouped, Published};
use super::defenders::PlayedDifficulty;
use super::design::{Design, Method};
use super::formula::{Goal, Measures};
use super::wave::Wave;
use crate::game::{Job, KeepGoing};
use crate::search::Random;
use crate::search::genetic::{Breeding, Genetic};
use crate::search::nsga2::Nsga2;

const POPULATION: usize = 40;
/// Each skill's plays of a wave, in the search and in a report.
const SEARCH_PLAYS: u32 = 3;
const REPORT_PLAYS: u32 = 20;
/// A target counts as met within this weighted error: half a step of the fastest enemy.
const MET: f64 = 0.01;

/// A search starts afresh, up to three times, while its cost is above `enough`.
struct Effort {
    generations: u32,
    enough: f64,
}

const RESTARTS: usize = 3;
/// About one run of NSGA-II in twelve settles on waves that all break a constraint.
const MOST_FRONTS: usize = 20;
const PUBLISHED: Effort = Effort { generations: 800, enough: 0.05 };
const GROUPED: Effort = Effort { generations: 150, enough: 0.005 };
const PLAYED: Effort = Effort { generations: 25, enough: 0.02 };

/// One of a mission's waves, to be found or judged.
pub struct Slot {
    goal: Goal,
    algorithm: Method,
    seed: u64,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Report {
    pub target: Measures,
    /// By the formula.
    #[serde(flatten)]
    pub achieved: Measures,
    /// On plays that had no part in finding it.
    pub played: PlayedDifficulty,
    /// Weighted, of the difficulty that the design's algorithm goes by.
    pub error: f64,
    /// Whether the design is constrained or not.
    pub penalty: u32,
    pub breaches: [u32; 4],
    /// The measures of the best wave there is, if even that misses the target.
    pub nearest: Option<Measures>,
}

impl Design {
    pub fn slot(&self, index: usize, count: usize) -> Slot {
        let run_seed: u64 = Random::seed_from_u64(self.seed).random();
        Slot {
            goal: self.goal(index, count),
            algorithm: self.algorithm,
            seed: run_seed.wrapping_add(index as u64),
        }
    }

    pub fn evolve(&self, count: usize) -> Vec<Wave> {
        (0..count).into_par_iter().map(|index| self.slot(index, count).evolve()).collect()
    }
}

impl Slot {
    pub fn evolve(&self) -> Wave {
        let error = |wave: &Wave| self.goal.error(self.measures(wave));
        let played = |wave: &Wave| {
            let PlayedDifficulty { difficulty, .. } =
                PlayedDifficulty::of(*wave, SEARCH_PLAYS, self.seed);
            self.goal.error(Measures { difficulty, ..self.measures(wave) })
        };
        match self.algorithm {
            Method::Grouped => self.minimise(&Grouped, &GROUPED, error),
            Method::Published => self.minimise(&Published, &PUBLISHED, error),
            Method::Played => self.minimise(&Grouped, &PLAYED, played),
            Method::Nsga2 => {
                let cost = |wave: &Wave| error(wave) + self.penalty(wave);
                self.front()
                    .into_iter()
                    .min_by(|a, b| cost(a).total_cmp(&cost(b)))
                    .unwrap_or_default()
            }
        }
    }

    /// The trade-off between the formula's two errors, from the least error in difficulty up.
    pub fn front(&self) -> Vec<Wave> {
        match self.algorithm {
            Method::Grouped | Method::Played => self.trade_off(&Grouped),
            Method::Published | Method::Nsga2 => self.trade_off(&Published),
        }
    }

    pub fn report(&self, wave: &Wave) -> Report {
        let Self { goal, .. } = self;
        let (achieved, played) =
            (self.measures(wave), PlayedDifficulty::of(*wave, REPORT_PLAYS, !self.seed));
        let (judged, best) = if self.algorithm == Method::Played {
            // What can be attained in play is not known.
            (Measures { difficulty: played.difficulty, ..achieved }, None)
        } else {
            let misses = goal.error(achieved) > MET || self.penalty(wave) > 0.0;
            (achieved, misses.then(|| goal.formula.of(&attainable::nearest(goal))))
        };
        Report {
            target: goal.target,
            achieved,
            played,
            error: goal.error(judged),
            penalty: wave.penalty(),
            breaches: wave.breaches(),
            nearest: best.filter(|&best| goal.error(best) > MET),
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
        effort: &Effort,
        error: impl Fn(&Wave) -> f64,
    ) -> Wave {
        let mut random = Random::seed_from_u64(self.seed);
        let mut best = (Wave::default(), f64::INFINITY);
        for _ in 0..=RESTARTS {
            let mut search = Genetic::new(breeding, POPULATION, &mut random);
            for _ in 0..effort.generations {
                let costs: Vec<f64> =
                    search.ask().iter().map(|wave| error(wave) + self.penalty(wave)).collect();
                search.tell(breeding, &costs, &mut random);
            }
            best = search.best().copied().filter(|found| found.1 < best.1).unwrap_or(best);
            if best.1 <= effort.enough {
                break;
            }
        }
        best.0
    }

    fn trade_off(&self, breeding: &impl Breeding<Genome = Wave>) -> Vec<Wave> {
        let mut random = Random::seed_from_u64(self.seed);
        let costs = |wave: &Wave| {
            self.goal.misses(self.measures(wave)).map(|miss| miss + self.penalty(wave))
        };
        let mut front: Vec<Wave> = Vec::new();
        for _ in 0..MOST_FRONTS {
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

/// One of the waves that were asked for, with its figures.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct EvolvedWave {
    pub index: usize,
    pub wave: Wave,
    pub report: Report,
}

/// The work on a [`WaveRequest`]. It pauses only between waves.
pub struct WaveJob {
    /// What is left to do.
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
            let slot = design.slot(index, *count);
            let wave = given.unwrap_or_else(|| slot.evolve());
            EvolvedWave { index, wave, report: slot.report(&wave) }
        };
        // The first is done however late it is, so that every slice gets somewhere.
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
