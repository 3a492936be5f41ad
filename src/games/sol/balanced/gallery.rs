//! Picks a gallery from balanced searches: unlike characters whose balance is beyond doubt.

use rand::{RngExt, SeedableRng};

use super::archive::Archive;
use super::config::{BalancedConfig, Start};
use super::settings::BalancedSettings;
use super::statistics::Statistics;
use super::style::{bins_of, steps_between};
use crate::games::sol::atlas::TRAITS;
use crate::games::sol::atlas::roster::farthest_first_by;
use crate::games::sol::character::{Character, Kind};
use crate::search::Random;

const CLASSIC_GAMES_PER_CHARACTER: u64 = 10_000;
const CHARACTERS_PER_SEARCH: usize = 4;
const GAMES_PER_SEARCH: u64 = 100_000;
/// Every check must pass by this many standard errors, so that a second assessment will agree.
const MARGIN: f64 = 2.0;

/// The one search that a gallery with classic moves comes from.
pub fn classic_config(count: usize, settings: BalancedSettings, seed: u64) -> BalancedConfig {
    let games = BalancedConfig::DEFAULT_GAMES.max(count as u64 * CLASSIC_GAMES_PER_CHARACTER);
    BalancedConfig { settings, games, seed, start: Start::Random }
}

/// Searches from random characters, so that a gallery owes nothing to an earlier one. There are
/// several, because the results of one search descend from only a few ancestors.
pub fn configs(count: usize, settings: &BalancedSettings, seed: u64) -> Vec<BalancedConfig> {
    let mut random = Random::seed_from_u64(seed);
    let config = |_| BalancedConfig {
        settings: settings.clone(),
        games: GAMES_PER_SEARCH,
        seed: random.random(),
        start: Start::Random,
    };
    (0..count.div_ceil(CHARACTERS_PER_SEARCH)).map(config).collect()
}

/// A search's confirmed characters, each with its bin on every axis.
pub fn results(archive: &Archive, settings: &BalancedSettings) -> Vec<(Character, Vec<usize>)> {
    let found = archive.confirmed();
    found.map(|(cell, it)| (it.character.clone(), bins_of(cell, &settings.axes))).collect()
}

pub fn is_beyond_doubt(statistics: &Statistics, settings: &BalancedSettings) -> bool {
    let played = |restriction| statistics.score(restriction).games;
    statistics.checks(settings).iter().all(|check| check.slack >= MARGIN * check.error(played))
}

/// Something that two characters may have in common.
#[derive(Clone, Copy, PartialEq)]
enum Feature {
    Kind(Kind),
    /// A kind of ability with one of the [`TRAITS`].
    Trait(Kind, usize),
    /// The kinds of all three abilities, in any order.
    Kinds([u8; 3]),
    /// An axis of the map, and a bin on it.
    Bin(usize, usize),
}

impl Feature {
    fn all_of(character: &Character, bins: &[usize]) -> Vec<Self> {
        let mut kinds = character.abilities.each_ref().map(|each| each.kind as u8);
        kinds.sort_unstable();
        let mut features = vec![Self::Kinds(kinds)];
        for ability in &character.abilities {
            let traits = (0..TRAITS.len())
                .filter(|&at| !TRAITS[at].is_always_on() && TRAITS[at].is_in(ability.modifiers));
            features.push(Self::Kind(ability.kind));
            features.extend(traits.map(|at| Self::Trait(ability.kind, at)));
        }
        features.extend(bins.iter().enumerate().map(|(axis, &bin)| Self::Bin(axis, bin)));
        features
    }

    /// How much a player would notice that two fighters share it.
    fn weight(&self) -> usize {
        match self {
            Self::Bin(..) => 1,
            Self::Kind(_) | Self::Trait(..) => 2,
            Self::Kinds(_) => 6,
        }
    }
}

/// Hands out characters, each time the one that has least in common with those that were kept.
#[derive(Default)]
pub struct Picker {
    left: Vec<(Character, Vec<Feature>)>,
    kept: Vec<Feature>,
    last: Vec<Feature>,
}

impl Picker {
    /// Hands out one search's characters in a fixed order: each as far on the map from those before
    /// it as can be.
    pub fn farthest_first(archive: &Archive, settings: &BalancedSettings) -> Self {
        let pool = archive.confirmed().map(|(cell, it)| (cell, it.character.clone())).collect();
        let ordered =
            farthest_first_by(pool, usize::MAX, |a, b| steps_between(a, b, &settings.axes));
        let left = ordered.into_iter().map(|(_, character)| (character, Vec::new())).collect();
        Self { left, ..Self::default() }
    }

    pub fn add(&mut self, character: Character, bins: &[usize]) {
        let features = Feature::all_of(&character, bins);
        self.left.push((character, features));
    }

    pub fn take(&mut self) -> Option<Character> {
        let overlap = |features: &[Feature]| {
            let shared = self.kept.iter().filter(|each| features.contains(each));
            1000 * shared.map(Feature::weight).sum::<usize>()
                / features.iter().map(Feature::weight).sum::<usize>().max(1)
        };
        let index = (0..self.left.len()).min_by_key(|&at| overlap(&self.left[at].1))?;
        let character;
        (character, self.last) = self.left.remove(index);
        Some(character)
    }

    /// Keeps the character that was last taken.
    pub fn keep(&mut self) {
        self.kept.append(&mut self.last);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::games::sol::character::designed;

    #[test]
    fn only_a_kept_character_sends_its_like_to_the_back() {
        let with = |name: &str, kind| {
            let mut character = Character { name: name.into(), ..designed()[0].clone() };
            character.abilities[0].kind = kind;
            character
        };
        let mut picker = Picker::default();
        for name in ["first", "second", "third"] {
            picker.add(with(name, Kind::Trap), &[0]);
        }
        picker.add(with("guard", Kind::Guard), &[0]);
        assert_eq!(picker.take().unwrap().name, "first");
        assert_eq!(picker.take().unwrap().name, "second");
        picker.keep();
        assert_eq!(picker.take().unwrap().name, "guard");
        assert_eq!(picker.take().unwrap().name, "third");
        assert!(picker.take().is_none());
    }
}
