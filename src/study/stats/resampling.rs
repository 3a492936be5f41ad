//! How much a fit moves when whole participants are drawn again.

use nalgebra::{Cholesky, Dyn};
use rand::{RngExt, SeedableRng};

use super::model::{Model, Parameters};
use crate::search::Random;

const RESAMPLES: usize = 500;
/// For data that cost more than this to fit, a resample is one Newton step from the full fit.
/// There is then so much of it that the two agree.
const COST_OF_EXACT_FITS: usize = 200_000;

/// The standard deviation of each parameter. The seed is fixed, so the same data give the same figures.
pub fn spread(model: &Model, fit: &Parameters, curvature: &Cholesky<f64, Dyn>) -> Parameters {
    if model.cost() <= COST_OF_EXACT_FITS {
        spread_by_refitting(model, fit)
    } else {
        spread_by_one_step(model, fit, curvature)
    }
}

pub(super) fn spread_by_refitting(model: &Model, fit: &Parameters) -> Parameters {
    deviation(model, |drawn| model.fit(&model.weights(drawn.iter().copied()), fit))
}

pub(super) fn spread_by_one_step(
    model: &Model,
    fit: &Parameters,
    curvature: &Cholesky<f64, Dyn>,
) -> Parameters {
    let pulls = model.pulls(fit);
    deviation(model, |drawn| {
        let mut slope = model.origin();
        drawn
            .iter()
            .flat_map(|&participant| &pulls[participant])
            .for_each(|&(i, pull)| slope[i] += pull);
        curvature.solve(&slope)
    })
}

fn deviation(model: &Model, estimate: impl Fn(&[usize]) -> Parameters) -> Parameters {
    let mut random = Random::seed_from_u64(0);
    // Drawn as u32, because a usize is narrower in WebAssembly.
    let participants = model.by_participant.len() as u32;
    let resample = |_| {
        let draw = |_| random.random_range(0..participants) as usize;
        estimate(&(0..participants).map(draw).collect::<Vec<_>>())
    };
    let estimates: Vec<Parameters> = (0..RESAMPLES).map(resample).collect();
    let mean = estimates.iter().fold(model.origin(), |sum, each| sum + each) / RESAMPLES as f64;
    let squares =
        estimates.iter().fold(model.origin(), |sum, each| sum + (each - &mean).map(|d| d * d));
    (squares / (RESAMPLES - 1) as f64).map(f64::sqrt)
}
