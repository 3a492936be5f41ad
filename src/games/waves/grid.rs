//! Compares a search algorithm's waves with the best that are possible.

use rayon::prelude::*;
use serde::Serialize;

use super::attainable::{PRECISION, nearest};
use super::{Design, Goal, Method};

/// How an algorithm does on a 10 × 10 grid of targets, from 0.1 to 1.
#[derive(Debug, Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct GridResult {
    pub targets: usize,
    pub without_penalty: usize,
    /// How many waves have a weighted error at most 0.02 above the best attainable wave's.
    pub near_best: usize,
    pub mean_excess: f64,
    pub worst_excess: f64,
}

impl GridResult {
    pub fn of(algorithm: Method, seeds: impl Iterator<Item = u64>) -> Self {
        const TARGETS: usize = 100;
        let axis = |step: fn(usize) -> usize| -> [f64; TARGETS] {
            std::array::from_fn(|index| (step(index) + 1) as f64 / 10.0)
        };
        let grid = Design { algorithm, ..Design::new(&axis(|n| n / 10), &axis(|n| n % 10), 0) };
        let goals: Vec<_> = (0..TARGETS).map(|index| grid.goal(index, TARGETS)).collect();
        let error = |goal: &Goal, totals| goal.error(goal.formula.of(&totals));
        let optima: Vec<_> = goals.par_iter().map(|goal| error(goal, nearest(goal))).collect();
        let mut result = Self::default();
        for seed in seeds {
            let waves = Design { seed, ..grid.clone() }.evolve(TARGETS);
            for ((wave, goal), optimum) in waves.iter().zip(&goals).zip(&optima) {
                let excess = (error(goal, wave.totals()) - optimum).max(0.0);
                result.targets += 1;
                result.without_penalty += usize::from(wave.penalty() == 0);
                result.near_best += usize::from(excess + PRECISION <= 0.02);
                result.mean_excess += (excess - result.mean_excess) / result.targets as f64;
                result.worst_excess = result.worst_excess.max(excess);
            }
        }
        result
    }
}
