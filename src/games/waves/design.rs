//! What a designer asks of a mission. Its waves are a function of this.

use serde::{Deserialize, Serialize};

use super::{Formula, Goal, Measures};

/// Points of `[place, value]`, both from 0 to 1, sorted by place. It is flat beyond its ends.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Curve(pub Vec<[f64; 2]>);

fn place(index: usize, count: usize) -> f64 {
    index as f64 / (count.max(2) - 1) as f64
}

impl Curve {
    /// A curve that gives each wave its value, in a mission with as many waves as `values`.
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

// The search algorithm. The variants' comments are the text of `--help`.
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

/// The targets of a mission's waves, and the settings of the search for them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Design {
    pub difficulty: Curve,
    pub intensity: Curve,
    /// The weight of difficulty in the error. Intensity has the rest of 1.
    pub weight: f64,
    pub constrained: bool,
    pub algorithm: Method,
    #[serde(with = "crate::reading::digits")]
    #[cfg_attr(feature = "web-arcade", tsify(type = "string"))]
    pub seed: u64,
    /// A formula to use in place of the published one.
    pub formula: Option<Formula>,
    /// The waves that were set by hand, counted from 1. Evolving leaves them alone.
    pub pinned: Vec<usize>,
}

impl Design {
    /// The default settings, with curves [through](Curve::through) the given values.
    pub fn new(difficulty: &[f64], intensity: &[f64], seed: u64) -> Self {
        Self {
            difficulty: Curve::through(difficulty),
            intensity: Curve::through(intensity),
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

    /// The goal of the wave at `index`, in a mission of `count` waves.
    pub fn goal(&self, index: usize, count: usize) -> Goal {
        let at = |curve: &Curve| curve.at(place(index, count));
        let target = Measures { difficulty: at(&self.difficulty), intensity: at(&self.intensity) };
        Goal { target, weight: self.weight, constrained: self.constrained, formula: self.formula() }
    }
}
