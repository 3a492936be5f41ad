//! Everything about a run that can be set, but for its seed.

use serde::{Deserialize, Serialize};

use crate::games::sol::character::Character;
use crate::games::sol::measure::Evaluator;
use crate::games::sol::tactics::Profile;
use crate::reading::{ParseError, check_range};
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

#[derive(Clone, Copy, Serialize)]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub struct Limit {
    #[cfg_attr(feature = "web-sol", tsify(type = "keyof Settings"))]
    pub setting: &'static str,
    pub least: f64,
    pub most: f64,
    #[serde(skip)]
    read: fn(&NoveltySettings) -> f64,
}

const fn limit(
    setting: &'static str,
    least: f64,
    most: f64,
    read: fn(&NoveltySettings) -> f64,
) -> Limit {
    Limit { setting, least, most, read }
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
    /// The published experiment's.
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
        if founders > self.population as usize {
            return Err(ParseError::new(
                "population",
                format!("must be at least the {founders} characters that the run starts from"),
            ));
        }
        Ok(())
    }

    pub fn check(&self) -> Result<(), ParseError> {
        for Limit { setting, least, most, read } in LIMITS {
            check_range(setting, read(self), least..=most)?;
        }
        let per_generation = u64::from(self.archived.min(self.population) * self.population);
        if per_generation * u64::from(self.generations) > MAX_COMPARISONS {
            let most = MAX_COMPARISONS / per_generation;
            let problem = format!(
                "can be at most {most} with a population of {} and {} archived a generation, but is {}",
                self.population, self.archived, self.generations
            );
            return Err(ParseError::new("generations", problem));
        }
        Ok(())
    }
}

/// All that decides a run of FINS or FI2NS.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct NoveltyConfig {
    pub settings: NoveltySettings,
    pub seed: u64,
    /// With any, the first population is they and their mutants, whatever `init` says.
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
