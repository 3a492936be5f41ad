//! The conditions that make a character feasible.

use serde::{Deserialize, Serialize};

use super::metrics::{Metric, Metrics};

/// No metric is negative, so a `least` of 0 is no condition.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub struct Criterion {
    pub metric: Metric,
    pub least: f64,
    pub most: Option<f64>,
}

/// The published five.
pub const CRITERIA: [Criterion; 5] = [
    Criterion { metric: Metric::CharacterWon, least: 0.3, most: Some(0.7) },
    Criterion { metric: Metric::GameLength, least: 3600.0, most: Some(7200.0) },
    Criterion { metric: Metric::StageCoverage, least: 0.2, most: None },
    Criterion { metric: Metric::LeastInteractionType, least: 0.02, most: None },
    Criterion { metric: Metric::LeadChange, least: 4.0, most: None },
];

impl Criterion {
    pub fn holds(&self, metrics: &Metrics) -> bool {
        self.room(metrics) >= 0.0
    }

    /// How far the metric lies inside the nearer edge; negative outside.
    pub fn room(&self, metrics: &Metrics) -> f64 {
        let value = self.metric.of(metrics);
        let above = if self.least > 0.0 { value - self.least } else { f64::INFINITY };
        self.most.map_or(above, |most| above.min(most - value))
    }

    /// How far the metric is from lying `margin` inside its range, as a share of the edge that it misses.
    pub(super) fn shortfall(&self, metrics: &Metrics, margin: f64) -> f64 {
        let value = self.metric.of(metrics);
        let over = self.most.map_or(0.0, |most| (value + margin - most) / most);
        ((self.least + margin - value) / self.least).max(over).max(0.0)
    }
}

impl std::fmt::Display for Criterion {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        let (name, least) = (self.metric.name(), self.least);
        match self.most {
            Some(most) => write!(formatter, "{name} from {least} to {most}"),
            None => write!(formatter, "{name} at least {least}"),
        }
    }
}
