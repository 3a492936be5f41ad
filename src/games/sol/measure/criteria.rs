//! The conditions that make a character feasible.

use serde::{Deserialize, Serialize};

use super::metrics::{Measurement, Metric, Metrics};

/// The range in which a metric must lie. No metric is negative, so a `least` of 0 is no limit.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub struct Criterion {
    pub metric: Metric,
    pub least: f64,
    pub most: Option<f64>,
}

/// The five criteria of Skjærseth and Vinje (2020).
pub const CRITERIA: [Criterion; 5] = [
    Criterion { metric: Metric::CharacterWon, least: 0.3, most: Some(0.7) },
    Criterion { metric: Metric::GameLength, least: 3600.0, most: Some(7200.0) },
    Criterion { metric: Metric::StageCoverage, least: 0.2, most: None },
    Criterion { metric: Metric::LeastInteractionType, least: 0.02, most: None },
    Criterion { metric: Metric::LeadChange, least: 4.0, most: None },
];

impl Criterion {
    pub fn holds(&self, metrics: &Metrics) -> bool {
        self.slack(metrics) >= 0.0
    }

    /// How far the metric lies inside the nearer end of its range. It is negative outside.
    pub fn slack(&self, metrics: &Metrics) -> f64 {
        let value = self.metric.of(metrics);
        let above = if self.least > 0.0 { value - self.least } else { f64::INFINITY };
        self.most.map_or(above, |max| above.min(max - value))
    }
}

impl Measurement {
    /// How far it is from meeting all [`CRITERIA`] with a margin of so many standard `errors`, or 0
    /// if it does. Each miss counts as a share of the limit that is missed.
    pub(crate) fn shortfall(&self, errors: f64) -> f64 {
        let miss = |Criterion { metric, least: min, most: max }| {
            let (value, margin) =
                (metric.of(&self.metrics), errors * metric.of(&self.standard_errors));
            let over = max.map_or(0.0, |max| (value + margin - max) / max);
            ((min + margin - value) / min).max(over).max(0.0)
        };
        CRITERIA.into_iter().map(miss).sum()
    }
}

impl std::fmt::Display for Criterion {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        let (name, min) = (self.metric.name(), self.least);
        match self.most {
            Some(max) => write!(formatter, "{name} from {min} to {max}"),
            None => write!(formatter, "{name} at least {min}"),
        }
    }
}
