//! Picks a gallery from a balanced search: unlike characters whose balance is beyond doubt.

use super::archive::Archive;
use super::config::{BalancedConfig, Start};
use super::settings::BalancedSettings;
use super::statistics::Statistics;
use super::style::steps_between;
use crate::games::sol::atlas::roster::farthest_first_by;
use crate::games::sol::character::Character;

const GAMES_PER_CHARACTER: u64 = 10_000;
/// Every check must pass by this many standard errors, so that a second assessment will agree.
const MARGIN: f64 = 2.0;

/// A search from random characters, so that a gallery owes nothing to an earlier one.
pub fn config(count: usize, settings: BalancedSettings, seed: u64) -> BalancedConfig {
    let games = BalancedConfig::DEFAULT_GAMES.max(count as u64 * GAMES_PER_CHARACTER);
    BalancedConfig { settings, games, seed, start: Start::Random }
}

/// The confirmed characters, each as unlike those before it as can be.
pub fn candidates(archive: &Archive, settings: &BalancedSettings) -> Vec<Character> {
    let pool: Vec<_> = archive.confirmed().map(|(cell, it)| (cell, it.character.clone())).collect();
    let ordered = farthest_first_by(pool, usize::MAX, |a, b| steps_between(a, b, &settings.axes));
    ordered.into_iter().map(|(_, character)| character).collect()
}

pub fn is_beyond_doubt(statistics: &Statistics, settings: &BalancedSettings) -> bool {
    let played = |restriction| statistics.score(restriction).games;
    statistics.checks(settings).iter().all(|check| check.slack >= MARGIN * check.error(played))
}
