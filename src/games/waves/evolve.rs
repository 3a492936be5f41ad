//! Evolving a design's waves, one search each, and what to report of them.

use rand::{RngExt, SeedableRng};
use rayon::prelude::*;
use serde::Serialize;

use super::attainable;
use super::breeding::{Grouped, Published};
use super::defenders::Ordeal;
use super::design::{Design, Method};
use super::formula::{Goal, Measures};
use super::wave::Wave;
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
    pub played: Ordeal,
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
            let Ordeal { difficulty, .. } = Ordeal::of(*wave, SEARCH_PLAYS, self.seed);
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
        let (achieved, played) = (self.measures(wave), Ordeal::of(*wave, REPORT_PLAYS, !self.seed));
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
