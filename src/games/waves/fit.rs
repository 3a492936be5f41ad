//! Fitting a measure to people's ratings.
//!
//! A study has too few waves to fit seven numbers freely. So the published sum is first scaled and
//! shifted to the ratings, and the weights leave that only as far as cross-validation supports.

use serde::Serialize;

use super::{Sum, TYPES, Totals};
use crate::reading::{ParseError, ensure};

const MIN_WAVES: usize = 5;
const MAX_FOLDS: usize = 10;
/// The ridge penalties to try. The first is so large that it changes nothing.
const LAMBDAS: [f64; 6] = [1e12, 3000.0, 1000.0, 300.0, 100.0, 10.0];
const SWEEPS: usize = 100;

/// A wave, and how people rated it.
#[derive(Clone, Copy, Debug)]
pub struct RatedWave {
    pub totals: Totals,
    /// The mean rating, where 1 is the top of the scale.
    pub rating: f64,
}

/// A fitted measure. The errors are root mean squares over waves that were left out of the fit.
#[derive(Clone, Copy, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Fit {
    pub sum: Sum,
    pub error: f64,
    pub published_error: f64,
    /// The error of always guessing the mean rating. A fit that is no better has learnt nothing.
    pub guessing_error: f64,
}

pub fn fit(published: &Sum, waves: &[RatedWave]) -> Result<Fit, ParseError> {
    let count = waves.len();
    ensure!(count >= MIN_WAVES, "", "fitting takes {MIN_WAVES} rated waves, and there are {count}");
    let tuned = |waves: &[RatedWave]| {
        let error = |lambda| cross_validate(waves, |known| ridge(published, known, lambda));
        let errors = LAMBDAS.map(|lambda| (error(lambda), lambda));
        let best = errors.into_iter().min_by(|a, b| a.0.total_cmp(&b.0));
        ridge(published, waves, best.map_or(LAMBDAS[0], |(_, lambda)| lambda))
    };
    let guess =
        |waves: &[RatedWave]| Sum { base: mean(waves, |wave| wave.rating), each: [0.0; TYPES] };
    Ok(Fit {
        sum: tuned(waves),
        error: cross_validate(waves, tuned),
        published_error: cross_validate(waves, |_| *published),
        guessing_error: cross_validate(waves, guess),
    })
}

fn mean(waves: &[RatedWave], value: impl Fn(&RatedWave) -> f64) -> f64 {
    waves.iter().map(value).sum::<f64>() / waves.len() as f64
}

fn cross_validate(waves: &[RatedWave], learn: impl Fn(&[RatedWave]) -> Sum) -> f64 {
    let folds = waves.len().min(MAX_FOLDS);
    let squares = |fold: usize| {
        let part = |tested: bool| {
            let is_in = move |(index, _): &(usize, &RatedWave)| (index % folds == fold) == tested;
            waves.iter().enumerate().filter(is_in).map(|(_, wave)| *wave)
        };
        let sum = learn(&part(false).collect::<Vec<_>>());
        part(true).map(|wave| (sum.of(&wave.totals) - wave.rating).powi(2)).sum::<f64>()
    };
    ((0..folds).map(squares).sum::<f64>() / waves.len() as f64).sqrt()
}

/// Ridge regression by coordinate descent, which can keep every weight within its limits.
fn ridge(published: &Sum, waves: &[RatedWave], lambda: f64) -> Sum {
    type Value<'a> = &'a dyn Fn(&RatedWave) -> f64;
    let scatter = |a: Value, b: Value| {
        let (centre_a, centre_b) = (mean(waves, a), mean(waves, b));
        waves.iter().map(|wave| (a(wave) - centre_a) * (b(wave) - centre_b)).sum::<f64>()
    };
    let count = |kind: usize| move |wave: &RatedWave| f64::from(wave.totals[kind]);
    let rating = |wave: &RatedWave| wave.rating;
    let measure = |wave: &RatedWave| published.of(&wave.totals);
    // Adding a little keeps waves that all measure the same from dividing by zero.
    let scale = (scatter(&measure, &rating) / (scatter(&measure, &measure) + 1e-9)).max(0.0);
    let prior = published.each.map(|each| each * scale);
    let kinds: [usize; TYPES] = std::array::from_fn(|kind| kind);
    let gram = kinds.map(|a| kinds.map(|b| scatter(&count(a), &count(b))));
    let moments = kinds.map(|kind| scatter(&count(kind), &rating) + lambda * prior[kind]);
    let mut each = prior;
    for kind in kinds.into_iter().cycle().take(SWEEPS * TYPES) {
        each[kind] = 0.0;
        let explained: f64 = gram[kind].iter().zip(each).map(|(gram, each)| gram * each).sum();
        let best = (moments[kind] - explained) / (gram[kind][kind] + lambda);
        each[kind] = best.clamp(0.0, Sum::LIMIT);
    }
    let base = mean(waves, |wave| wave.rating - Sum { base: 0.0, each }.of(&wave.totals));
    Sum { base: base.clamp(-Sum::LIMIT, Sum::LIMIT), each }
}
