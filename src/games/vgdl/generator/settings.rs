//! What a designer can ask of the generator.

use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::reading::{ParseError, check_range};

// The settings of a run. The comments on its fields are the `--help` text of `vgdl evolve`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
#[cfg_attr(feature = "app", derive(clap::Args))]
pub struct GeneratorSettings {
    #[serde(with = "crate::reading::digits")]
    #[cfg_attr(feature = "web-arcade", tsify(type = "string"))]
    #[cfg_attr(feature = "app", arg(skip))]
    pub seed: u64,
    #[cfg_attr(feature = "app", arg(long, value_name = "CELLS", default_value_t = DEFAULT.width))]
    pub width: u32,
    #[cfg_attr(feature = "app", arg(long, value_name = "CELLS", default_value_t = DEFAULT.height))]
    pub height: u32,
    /// Rulesets in each generation. Each gives five levels.
    #[cfg_attr(feature = "app", arg(long, value_name = "N", default_value_t = DEFAULT.population))]
    pub population: u32,
    #[cfg_attr(feature = "app", arg(long, value_name = "N", default_value_t = DEFAULT.generations))]
    pub generations: u32,
    /// Of each level, by each player
    #[cfg_attr(feature = "app", arg(long, value_name = "N", default_value_t = DEFAULT.plays))]
    pub plays: u32,
    /// A player's simulated ticks for each move
    #[cfg_attr(feature = "app", arg(long, value_name = "N", default_value_t = DEFAULT.steps))]
    pub steps: u32,
    #[cfg_attr(feature = "app", arg(long, value_enum, default_value_t, ignore_case = true))]
    pub fitness: Fitness,
    /// Every open cell can be reached safely
    #[cfg_attr(feature = "app", arg(long))]
    pub reachable: bool,
    /// The left half mirrors the right
    #[cfg_attr(feature = "app", arg(long))]
    pub symmetric: bool,
    /// Walls and pitfalls come in lines
    #[cfg_attr(feature = "app", arg(long))]
    pub formations: bool,
    /// Let evolution drop the rules that keep a type to one edge
    #[cfg_attr(feature = "app", arg(long))]
    pub evolve_lanes: bool,
    /// Rules to leave out, by their numbers in `solarium vgdl rules`
    #[cfg_attr(feature = "app", arg(long, value_name = "N,N", value_delimiter = ','))]
    pub without: Vec<u32>,
    /// Fix how many there are of a sprite and its siblings, as in wall=0 or dirt=20-30
    #[cfg_attr(feature = "app", arg(long = "count", value_name = "SPRITE=N-N"))]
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

impl FromStr for Count {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        const ADVICE: &str = "write it as in wall=0 or dirt=20-30";
        let (sprite, range) = text.split_once('=').ok_or(ADVICE)?;
        let (min, max) = range.split_once('-').unwrap_or((range, range));
        let [min, max] = [min, max].map(|limit| limit.parse().or(Err(ADVICE)));
        Ok(Self { sprite: sprite.to_owned(), least: min?, most: max? })
    }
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

pub const DEFAULT: GeneratorSettings = GeneratorSettings {
    seed: 0,
    width: 10,
    height: 8,
    population: 6,
    generations: 4,
    plays: 2,
    steps: 200,
    fitness: Fitness::Published,
    reachable: false,
    symmetric: false,
    formations: false,
    evolve_lanes: false,
    without: Vec::new(),
    counts: Vec::new(),
};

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
