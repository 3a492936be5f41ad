//! The five conditions that make a character feasible.

use serde::Serialize;

use super::Metrics;

#[derive(Clone, Copy, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Criterion {
    #[cfg_attr(feature = "web", tsify(type = "keyof Metrics"))]
    pub metric: &'static str,
    pub least: f64,
    pub most: Option<f64>,
    #[serde(skip)]
    pub read: fn(&Metrics) -> f64,
}

pub const CRITERIA: [Criterion; 5] = [
    Criterion { metric: "characterWon", least: 0.3, most: Some(0.7), read: |m| m.character_won },
    Criterion { metric: "gameLength", least: 3600.0, most: Some(7200.0), read: |m| m.game_length },
    Criterion { metric: "stageCoverage", least: 0.2, most: None, read: |m| m.stage_coverage },
    Criterion {
        metric: "leastInteractionType",
        least: 0.02,
        most: None,
        read: |m| m.least_interaction_type,
    },
    Criterion { metric: "leadChange", least: 4.0, most: None, read: |m| m.lead_change },
];

impl Criterion {
    pub fn holds(&self, metrics: &Metrics) -> bool {
        self.shortfall(metrics, 0.0) == 0.0
    }

    /// How far the metric is from lying `margin` inside its range, as a share of the edge that it misses.
    pub fn shortfall(&self, metrics: &Metrics, margin: f64) -> f64 {
        let value = (self.read)(metrics);
        let over = self.most.map_or(0.0, |most| (value + margin - most) / most);
        ((self.least + margin - value) / self.least).max(over).max(0.0)
    }
}
