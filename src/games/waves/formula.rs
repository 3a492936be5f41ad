//! Difficulty and intensity, as sums over a wave's enemies.

use serde::{Deserialize, Serialize};

use super::rules::EnemyType;
use super::{ENEMIES, TYPES, Totals};

/// A wave's two measures, or what is wanted of them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Measures {
    pub difficulty: f64,
    pub intensity: f64,
}

/// How the two measures are computed from a wave.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Formula {
    pub difficulty: Sum,
    pub intensity: Sum,
}

/// One measure, as a linear function of the number of enemies of each type.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Sum {
    /// The value of an empty wave.
    pub base: f64,
    /// What one enemy of each type adds; never negative.
    pub each: [f64; TYPES],
}

impl Sum {
    /// The base and the weights are at most this large.
    pub const LIMIT: f64 = 10.0;

    pub fn of(&self, totals: &Totals) -> f64 {
        self.base + totals.iter().zip(self.each).map(|(&n, each)| f64::from(n) * each).sum::<f64>()
    }
}

impl Formula {
    /// Nordengren gives no divisors. Ours make fifty of type 3, the hardest wave that the
    /// constraints allow, score 1 on both.
    pub fn published() -> Self {
        let sum = |weight: fn(EnemyType) -> f64| Sum {
            base: 0.0,
            each: ENEMIES.map(|enemy| weight(enemy) / (50.0 * weight(ENEMIES[2]))),
        };
        Self {
            difficulty: sum(|enemy| f64::from(enemy.health * enemy.attack) * enemy.speed),
            intensity: sum(|enemy| enemy.speed),
        }
    }

    pub fn of(&self, totals: &Totals) -> Measures {
        Measures { difficulty: self.difficulty.of(totals), intensity: self.intensity.of(totals) }
    }
}

/// What one wave should be.
#[derive(Clone, Copy, Debug)]
pub struct Goal {
    pub target: Measures,
    /// The weight of difficulty in the error. Intensity has the rest of 1.
    pub weight: f64,
    pub constrained: bool,
    pub formula: Formula,
}

impl Goal {
    pub fn misses(&self, Measures { difficulty, intensity }: Measures) -> [f64; 2] {
        [(self.target.difficulty - difficulty).abs(), (self.target.intensity - intensity).abs()]
    }

    pub fn error(&self, achieved: Measures) -> f64 {
        let [difficulty, intensity] = self.misses(achieved);
        self.weight * difficulty + (1.0 - self.weight) * intensity
    }
}
