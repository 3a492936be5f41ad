//! What a designer asks of a mission. Its waves are a function of this.

use serde::{Deserialize, Serialize};

use super::formula::{Formula, Goal, Measures};

/// Points of `[place, value]`, both from 0 to 1, by rising place. It is level beyond its ends.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Curve(pub Vec<[f64; 2]>);

fn place(index: usize, count: usize) -> f64 {
    index as f64 / (count.max(2) - 1) as f64
}

impl Curve {
    /// Gives each of as many waves its value.
    pub fn through(values: &[f64]) -> Self {
        let point = |(index, &value)| [place(index, values.len()), value];
        Self(values.iter().enumerate().map(point).collect())
    }

    pub fn at(&self, place: f64) -> f64 {
        let next = self.0.partition_point(|&[x, _]| x <= place);
        match (self.0[..next].last(), self.0.get(next)) {
            (Some(&[x, y]), Some(&[to_x, to_y])) => y + (to_y - y) * (place - x) / (to_x - x),
            (before, after) => before.or(after).map_or(0.0, |&[_, y]| y),
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "app", derive(clap::ValueEnum))]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub enum Method {
    /// The genetic algorithm, varying whole groups of enemies
    #[default]
    Grouped,
    /// The genetic algorithm as published
    Published,
    /// NSGA-II as published, and then the best of its front by the weights
    Nsga2,
    /// As grouped, but difficulty is the share of the fort that computer players lose
    Played,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Design {
    pub difficulty: Curve,
    pub intensity: Curve,
    /// Of difficulty; intensity has the rest of 1.
    pub weight: f64,
    pub constrained: bool,
    pub algorithm: Method,
    #[serde(with = "crate::reading::digits")]
    #[cfg_attr(feature = "web-arcade", tsify(type = "string"))]
    pub seed: u64,
    /// In place of the published one.
    pub formula: Option<Formula>,
    /// The waves that were set by hand, counted from 1. Evolving leaves them alone.
    pub pinned: Vec<usize>,
}

impl Design {
    pub fn new(difficulty: Curve, intensity: Curve, seed: u64) -> Self {
        Self {
            difficulty,
            intensity,
            weight: 0.5,
            constrained: true,
            algorithm: Method::default(),
            seed,
            formula: None,
            pinned: Vec::new(),
        }
    }

    pub fn formula(&self) -> Formula {
        self.formula.unwrap_or_else(Formula::published)
    }

    /// Of the wave at `index`, in a mission of `count`.
    pub fn goal(&self, index: usize, count: usize) -> Goal {
        let [difficulty, intensity] =
            [&self.difficulty, &self.intensity].map(|curve| curve.at(place(index, count)));
        Goal {
            target: Measures { difficulty, intensity },
            weight: self.weight,
            constrained: self.constrained,
            formula: self.formula(),
        }
    }
}
