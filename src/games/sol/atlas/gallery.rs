//! Picks a gallery from an atlas: unlike characters whose feasibility is beyond doubt.

use super::archive::Archive;
use super::roster::farthest_first;
use super::run::AtlasConfig;
use super::settings::AtlasSettings;
use crate::game::{Content, Job};
use crate::games::sol::character::Character;
use crate::games::sol::measure::{Candidate, Engine, Evaluator, Measurement};
use crate::games::sol::profile::Profile;

const GAMES_PER_CHARACTER: u64 = 10_000;
/// Against four opponents, this makes 2,000 matches.
const CHECKING_REPEATS: u32 = 500;
/// A character must be feasible by this many standard errors, so that a second check will agree.
const MARGIN: f64 = 5.0;

pub fn config(count: usize, player: Profile, seed: u64) -> AtlasConfig {
    let games = AtlasConfig::DEFAULT_GAMES.max(count as u64 * GAMES_PER_CHARACTER);
    let settings = AtlasSettings { player, ..AtlasSettings::default() };
    AtlasConfig { settings, games, seed, founders: Vec::new() }
}

/// Up to `count` characters, with their measurements on matches that played no part in choosing them.
pub fn select(
    config: &AtlasConfig,
    archive: &Archive,
    count: usize,
    engine: Engine,
) -> Vec<(Character, Measurement)> {
    let (player, seed) = (config.settings.player, config.seed);
    let (cells, characters): (Vec<usize>, _) = archive.confirmed().into_iter().unzip();
    let mut pool: Vec<(usize, Character)> = Vec::new();
    let measured = measure(characters, player, seed, engine);
    for (cell, (character, measurement)) in cells.into_iter().zip(measured) {
        let is_new = pool.iter().all(|(_, other)| other.name != character.name);
        if is_new && measurement.shortfall(MARGIN) == 0.0 {
            pool.push((cell, character));
        }
    }
    let picked = farthest_first(pool, count).into_iter().map(|(_, character)| character).collect();
    let mut members = measure(picked, player, !seed, engine);
    members.retain(|(_, measurement)| measurement.feasible);
    members
}

fn measure(
    characters: Vec<Character>,
    player: Profile,
    seed: u64,
    engine: Engine,
) -> Vec<(Character, Measurement)> {
    let candidate = |each: &Character| Candidate::new(each.clone(), seed ^ each.identity());
    let candidates = characters.iter().map(candidate).collect();
    let measurements = Evaluator::new(candidates, CHECKING_REPEATS, player, engine).finish();
    characters.into_iter().zip(measurements).collect()
}
