//! Means and correlations, with 95% intervals.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use statrs::distribution::{ContinuousCDF, Normal, StudentsT};
use statrs::statistics::Statistics;

/// With fewer participants than this, intervals would mislead.
pub const MIN_PARTICIPANTS: usize = 10;
const UPPER_TAIL: f64 = 0.975;

/// A 95% confidence interval.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct Interval {
    pub low: f64,
    pub high: f64,
}

pub fn normal_interval(value: f64, error: f64) -> Interval {
    let margin = Normal::standard().inverse_cdf(UPPER_TAIL) * error;
    Interval { low: value - margin, high: value + margin }
}

pub fn student_interval(value: f64, error: f64, participants: usize) -> Option<Interval> {
    if participants < MIN_PARTICIPANTS {
        return None;
    }
    let student = StudentsT::new(0.0, 1.0, participants as f64 - 1.0).ok()?;
    let margin = student.inverse_cdf(UPPER_TAIL) * error;
    Some(Interval { low: value - margin, high: value + margin })
}

/// Takes one value from each participant. For a mean, a bootstrap would give the same interval.
pub fn mean_with_interval(values: &[f64]) -> (f64, Option<Interval>) {
    let error = values.std_dev() / (values.len() as f64).sqrt();
    (values.mean(), student_interval(values.mean(), error, values.len()))
}

/// A correlation between two values of items, with the points for its scatter plot.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct Correlation {
    /// Pearson's coefficient.
    pub r: f64,
    /// The interval by Fisher's transformation, taking the items as the sample.
    pub interval: Option<Interval>,
    /// Each item's two values, less their means in its set.
    pub points: Vec<[f64; 2]>,
}

/// Correlates two values of items, each of which is in a set. Only differences within a set count.
pub fn correlate(items: &[(usize, [f64; 2])]) -> Option<Correlation> {
    let mut sets: BTreeMap<usize, Vec<[f64; 2]>> = BTreeMap::new();
    items.iter().for_each(|&(set, values)| sets.entry(set).or_default().push(values));
    let centre =
        |set: usize| [0, 1].map(|axis| sets[&set].iter().map(|values| values[axis]).mean());
    let centred = |set, values: [f64; 2]| [0, 1].map(|axis| values[axis] - centre(set)[axis]);
    let points: Vec<[f64; 2]> = items.iter().map(|&(set, values)| centred(set, values)).collect();
    let product = |a: usize, b: usize| points.iter().map(|point| point[a] * point[b]).sum::<f64>();
    let freedom = items.len() - sets.len();
    let r = (product(0, 1) / (product(0, 0) * product(1, 1)).sqrt()).clamp(-1.0, 1.0);
    if freedom < 2 || r.is_nan() {
        return None;
    }
    let interval = (freedom > 2).then(|| {
        let z = normal_interval(r.atanh(), (freedom as f64 - 2.0).sqrt().recip());
        Interval { low: z.low.tanh(), high: z.high.tanh() }
    });
    Some(Correlation { r, interval, points })
}
