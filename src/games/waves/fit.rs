//! Fitting a measure to people's ratings.
//!
//! A study has few waves for seven numbers. So the published sum is first stretched and shifted to
//! the ratings, and each type's worth may leave that only as far as cross-validation supports.

use serde::Serialize;

use super::formula::Sum;
use super::rules::TYPES;
use super::wave::Totals;
use crate::reading::ParseError;

const FEWEST_WAVES: usize = 5;
const MOST_FOLDS: usize = 10;
/// Ridge penalties, from the one that changes nothing.
const STIFFNESSES: [f64; 6] = [1e12, 3000.0, 1000.0, 300.0, 100.0, 10.0];
const SWEEPS: usize = 100;

#[derive(Clone, Copy, Debug)]
pub struct Rated {
    pub totals: Totals,
    /// The mean, where 1 is the top of the scale.
    pub rating: f64,
}

/// The errors are root mean squares over waves that were left out of the fit.
#[derive(Clone, Copy, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Fit {
    pub sum: Sum,
    pub error: f64,
    pub published_error: f64,
    /// Of guessing the mean rating for every wave. A fit that is no better has learnt nothing.
    pub guessing_error: f64,
}

pub fn fit(published: &Sum, waves: &[Rated]) -> Result<Fit, ParseError> {
    if waves.len() < FEWEST_WAVES {
        let problem =
            format!("fitting takes {FEWEST_WAVES} rated waves, and there are {}", waves.len());
        return Err(ParseError::new("", problem));
    }
    let tuned = |waves: &[Rated]| {
        let error = |stiffness| held_out(waves, |known| ridge(published, known, stiffness));
        let errors = STIFFNESSES.map(|stiffness| (error(stiffness), stiffness));
        let least = errors.into_iter().min_by(|a, b| a.0.total_cmp(&b.0));
        ridge(published, waves, least.map_or(STIFFNESSES[0], |(_, stiffness)| stiffness))
    };
    let guess = |waves: &[Rated]| Sum { base: mean(waves, |wave| wave.rating), each: [0.0; TYPES] };
    Ok(Fit {
        sum: tuned(waves),
        error: held_out(waves, tuned),
        published_error: held_out(waves, |_| *published),
        guessing_error: held_out(waves, guess),
    })
}

fn mean(waves: &[Rated], value: impl Fn(&Rated) -> f64) -> f64 {
    waves.iter().map(value).sum::<f64>() / waves.len() as f64
}

fn held_out(waves: &[Rated], learn: impl Fn(&[Rated]) -> Sum) -> f64 {
    let folds = waves.len().min(MOST_FOLDS);
    let squares = |fold: usize| {
        let part = |tested: bool| {
            let is_in = move |(index, _): &(usize, &Rated)| (index % folds == fold) == tested;
            waves.iter().enumerate().filter(is_in).map(|(_, wave)| *wave)
        };
        let sum = learn(&part(false).collect::<Vec<_>>());
        part(true).map(|wave| (sum.of(&wave.totals) - wave.rating).powi(2)).sum::<f64>()
    };
    ((0..folds).map(squares).sum::<f64>() / waves.len() as f64).sqrt()
}

/// By coordinate descent, which is what lets every worth stay within its limits.
fn ridge(published: &Sum, waves: &[Rated], stiffness: f64) -> Sum {
    type Value<'a> = &'a dyn Fn(&Rated) -> f64;
    let scatter = |a: Value, b: Value| {
        let (centre_a, centre_b) = (mean(waves, a), mean(waves, b));
        waves.iter().map(|wave| (a(wave) - centre_a) * (b(wave) - centre_b)).sum::<f64>()
    };
    let count = |kind: usize| move |wave: &Rated| f64::from(wave.totals[kind]);
    let (rating, measure) = (|wave: &Rated| wave.rating, |wave: &Rated| published.of(&wave.totals));
    // Adding a little keeps waves that all measure the same from dividing by zero.
    let stretch = (scatter(&measure, &rating) / (scatter(&measure, &measure) + 1e-9)).max(0.0);
    let prior = published.each.map(|each| each * stretch);
    let kinds: [usize; TYPES] = std::array::from_fn(|kind| kind);
    let gram = kinds.map(|a| kinds.map(|b| scatter(&count(a), &count(b))));
    let pulls = kinds.map(|kind| scatter(&count(kind), &rating) + stiffness * prior[kind]);
    let mut each = prior;
    for kind in kinds.into_iter().cycle().take(SWEEPS * TYPES) {
        each[kind] = 0.0;
        let explained: f64 = gram[kind].iter().zip(each).map(|(gram, each)| gram * each).sum();
        each[kind] =
            ((pulls[kind] - explained) / (gram[kind][kind] + stiffness)).clamp(0.0, Sum::LIMIT);
    }
    let base = mean(waves, |wave| wave.rating - Sum { base: 0.0, each }.of(&wave.totals));
    Sum { base: base.clamp(-Sum::LIMIT, Sum::LIMIT), each }
}
