//! The settings of a run of FINS or FI2NS, and their limits.

use serde::{Deserialize, Serialize};

use crate::games::sol::character::Character;
use crate::games::sol::measure::Evaluator;
use crate::games::sol::profile::Profile;
use crate::reading::{ParseError, check_range, ensure};
use crate::search::Algorithm;
use crate::share::{Link, LinkKind};

/// The first population.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "app", derive(clap::ValueEnum))]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub enum Init {
    /// Every gene uniform within its bounds
    Random,
    /// The four designed characters, and mutated copies of them
    Existing,
}

/// Everything about a run that can be set, except its seed and its founders.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub struct NoveltySettings {
    pub algorithm: Algorithm,
    pub init: Init,
    pub player: Profile,
    pub population: u32,
    pub generations: u32,
    pub repeats: u32,
    pub neighbours: u32,
    pub archived: u32,
    pub offspring_boost: bool,
    pub mutation_chance: f64,
    pub body_spread: f64,
    pub ability_spread: f64,
    pub flip_chance: f64,
}

/// The range that a numeric setting must lie in.
#[derive(Clone, Copy, Serialize)]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub struct Limit {
    #[cfg_attr(feature = "web-sol", tsify(type = "keyof NoveltySettings"))]
    pub setting: &'static str,
    pub min: f64,
    pub max: f64,
    #[serde(skip)]
    read: ReadSetting,
}

type ReadSetting = fn(&NoveltySettings) -> f64;

const fn limit(setting: &'static str, min: f64, max: f64, read: ReadSetting) -> Limit {
    Limit { setting, min, max, read }
}

pub const LIMITS: [Limit; 9] = [
    limit("population", 2.0, 500.0, |s| s.population.into()),
    limit("generations", 1.0, 10_000.0, |s| s.generations.into()),
    limit("repeats", 1.0, 10_000.0, |s| s.repeats.into()),
    limit("neighbours", 1.0, 500.0, |s| s.neighbours.into()),
    limit("archived", 0.0, 500.0, |s| s.archived.into()),
    limit("mutationChance", 0.0, 1.0, |s| s.mutation_chance),
    limit("bodySpread", 0.0, 1.0, |s| s.body_spread),
    limit("abilitySpread", 0.0, 1.0, |s| s.ability_spread),
    limit("flipChance", 0.0, 1.0, |s| s.flip_chance),
];

/// Breeding compares every character with the whole archive and cannot be paused, so the pairs
/// are bounded to keep Stop prompt.
const MAX_COMPARISONS: u64 = 2_000_000;

impl NoveltySettings {
    /// The settings of Skjærseth and Vinje (2020).
    pub const DEFAULT: Self = Self {
        algorithm: Algorithm::Fins,
        init: Init::Random,
        player: Profile::Classic,
        population: 40,
        generations: 30,
        repeats: 10,
        neighbours: 15,
        archived: 5,
        offspring_boost: true,
        mutation_chance: 0.3,
        body_spread: 0.2,
        ability_spread: 0.5,
        flip_chance: 0.1,
    };

    pub fn games_per_generation(&self) -> u64 {
        Evaluator::games_for(self.population.into(), self.repeats)
    }

    pub fn games(&self) -> u64 {
        self.games_per_generation() * u64::from(self.generations)
    }

    pub fn check_founders(&self, founders: usize) -> Result<(), ParseError> {
        ensure!(
            founders <= self.population as usize,
            "population",
            "must be at least the {founders} characters that the run starts from"
        );
        Ok(())
    }

    pub fn check(&self) -> Result<(), ParseError> {
        for Limit { setting, min, max, read } in LIMITS {
            check_range(setting, read(self), min..=max)?;
        }
        let Self { population, archived, generations, .. } = *self;
        let per_generation = u64::from(archived.min(population) * population);
        ensure!(
            per_generation * u64::from(generations) <= MAX_COMPARISONS,
            "generations",
            "can be at most {} with a population of {population} and {archived} archived a generation, but is {generations}",
            MAX_COMPARISONS / per_generation
        );
        Ok(())
    }
}

/// All that decides a run of FINS or FI2NS.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct NoveltyConfig {
    pub settings: NoveltySettings,
    pub seed: u64,
    /// If there are any, they and their mutants are the first population, whatever `init` says.
    pub founders: Vec<Character>,
}

impl Link for NoveltyConfig {
    const KIND: LinkKind = LinkKind::NOVELTY_RUN;

    fn check(&self) -> Result<(), ParseError> {
        self.settings.check()?;
        self.settings.check_founders(self.founders.len())?;
        self.founders.iter().try_for_each(Character::check)
    }
}
