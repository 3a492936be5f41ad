//! Bootstrap standard errors: how much a fit moves when whole participants are resampled.

use nalgebra::{Cholesky, Dyn};
use rand::{RngExt, SeedableRng};

use super::model::{Model, Parameters};
use crate::search::Random;

const RESAMPLES: usize = 500;
/// For data that cost more than this to fit, a resample is one Newton step from the full fit.
/// There is then so much of it that the two agree.
const COST_OF_EXACT_FITS: usize = 200_000;

/// A factored information matrix.
type Information = Cholesky<f64, Dyn>;

/// Each parameter's standard error. The seed is fixed, so the same data give the same figures.
pub fn standard_errors(model: &Model, fit: &Parameters, information: &Information) -> Parameters {
    let is_cheap = model.cost() <= COST_OF_EXACT_FITS;
    if is_cheap { by_refitting(model, fit) } else { by_one_step(model, fit, information) }
}

pub fn by_refitting(model: &Model, fit: &Parameters) -> Parameters {
    deviation(model, |drawn| model.fit(&model.weights(drawn.iter().copied()), fit))
}

pub fn by_one_step(model: &Model, fit: &Parameters, information: &Information) -> Parameters {
    let participant_gradients = model.participant_gradients(fit);
    deviation(model, |drawn| {
        let mut gradient = model.zeros();
        for &(i, partial) in
            drawn.iter().flat_map(|&participant| &participant_gradients[participant])
        {
            gradient[i] += partial;
        }
        information.solve(&gradient)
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
    let mean = estimates.iter().fold(model.zeros(), |sum, each| sum + each) / RESAMPLES as f64;
    let squares =
        estimates.iter().fold(model.zeros(), |sum, each| sum + (each - &mean).map(|d| d * d));
    (squares / (RESAMPLES - 1) as f64).map(f64::sqrt)
}
