//! What a designer can ask of the generator.

use serde::{Deserialize, Serialize};

use super::Verdict;
use crate::reading::{ParseError, check_range};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct GeneratorSettings {
    #[serde(with = "crate::reading::digits")]
    #[cfg_attr(feature = "web-arcade", tsify(type = "string"))]
    pub seed: u64,
    pub width: u32,
    pub height: u32,
    pub population: u32,
    pub generations: u32,
    /// Of each level, by each player.
    pub plays: u32,
    /// Simulated ticks for each move.
    pub steps: u32,
    pub fitness: Fitness,
    pub reachable: bool,
    pub symmetric: bool,
    pub formations: bool,
    /// Lets evolution drop the rules that keep a type to one edge.
    pub evolve_lanes: bool,
    /// The game's own rules to leave out, by their numbers from 1.
    pub without: Vec<u32>,
    pub counts: Vec<Count>,
}

/// Fixes the limits of the group that a sprite is in.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Count {
    pub sprite: String,
    pub least: u32,
    pub most: u32,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
#[cfg_attr(feature = "app", derive(clap::ValueEnum))]
pub enum Fitness {
    /// The strong player's lead in score, and 1,000 if either wins
    #[default]
    Published,
    /// For wins that take skill and time, on any scale of scores
    Skill,
}

impl Default for GeneratorSettings {
    fn default() -> Self {
        Self {
            seed: 0,
            width: 10,
            height: 8,
            population: 6,
            generations: 4,
            plays: 2,
            steps: 200,
            fitness: Fitness::default(),
            reachable: false,
            symmetric: false,
            formations: false,
            evolve_lanes: false,
            without: Vec::new(),
            counts: Vec::new(),
        }
    }
}

impl GeneratorSettings {
    pub fn check(&self) -> Result<(), ParseError> {
        check_range("width", self.width, 5..=20)?;
        check_range("height", self.height, 5..=16)?;
        check_range("population", self.population, 1..=50)?;
        check_range("generations", self.generations, 1..=1000)?;
        check_budget(self.plays, self.steps)
    }
}

pub fn check_budget(plays: u32, steps: u32) -> Result<(), ParseError> {
    check_range("plays", plays, 1..=20).and(check_range("steps", steps, 10..=20_000))
}

impl Fitness {
    /// Of one level. A ruleset's is the sum over its levels.
    pub fn of(self, verdict: &Verdict) -> f64 {
        const BONUS: f64 = 1000.0;
        let Verdict { strong, weak, .. } = verdict;
        let lead = strong.score - weak.score;
        match self {
            Self::Published => lead + BONUS * f64::from(strong.wins + weak.wins > 0.0),
            Self::Skill => {
                let earned = BONUS * f64::from(verdict.grade()) / 2.0;
                let scaled_lead = lead / (1.0 + strong.score.abs() + weak.score.abs());
                let length = verdict.proof.as_ref().map_or(0.0, |proof| proof.actions.len() as f64);
                // Up to a hundred for each of: a lead in score, a lead in wins, and a long way to win.
                earned + 100.0 * (scaled_lead + strong.wins - weak.wins + length / (length + 50.0))
            }
        }
    }
}
