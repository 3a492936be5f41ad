//! The gallery: unlike characters from an atlas, whose feasibility is beyond doubt.

use super::archive::Archive;
use super::roster::most_unlike;
use super::run::AtlasConfig;
use super::settings::AtlasSettings;
use crate::game::{Content, Job};
use crate::games::sol::character::Character;
use crate::games::sol::measure::{Candidate, Engine, Evaluator, Measurement};
use crate::games::sol::tactics::Profile;

const GAMES_PER_CHARACTER: u64 = 10_000;
/// 2,000 matches.
const CHECKING_REPEATS: u32 = 500;
/// In standard errors: wide enough that another 2,000 matches will agree.
const MARGIN: f64 = 5.0;

pub fn config(count: usize, player: Profile, seed: u64) -> AtlasConfig {
    let games = AtlasConfig::USUAL_GAMES.max(count as u64 * GAMES_PER_CHARACTER);
    AtlasConfig {
        settings: AtlasSettings { player, ..AtlasSettings::default() },
        games,
        seed,
        founders: Vec::new(),
    }
}

/// Up to `count` characters, with their measurements on matches that played no part in choosing them.
pub fn select(
    config: &AtlasConfig,
    archive: &Archive,
    count: usize,
    engine: Engine,
) -> Vec<(Character, Measurement)> {
    let AtlasConfig { settings, seed, .. } = config;
    let (cells, characters): (Vec<usize>, Vec<Character>) = archive.holders().into_iter().unzip();
    let mut pool: Vec<(usize, Character)> = Vec::new();
    for (cell, (character, measurement)) in
        cells.into_iter().zip(check(characters, settings.player, *seed, engine))
    {
        if measurement.shortfall(MARGIN) == 0.0
            && pool.iter().all(|(_, other)| other.name != character.name)
        {
            pool.push((cell, character));
        }
    }
    let picked = most_unlike(pool, count).into_iter().map(|(_, character)| character).collect();
    let mut members = check(picked, settings.player, !seed, engine);
    members.retain(|(_, measurement)| measurement.feasible);
    members
}

fn check(
    characters: Vec<Character>,
    player: Profile,
    seed: u64,
    engine: Engine,
) -> Vec<(Character, Measurement)> {
    let candidates = characters
        .iter()
        .map(|each| Candidate::new(each.clone(), seed ^ each.identity()))
        .collect();
    let measurements = Evaluator::new(candidates, CHECKING_REPEATS, player, engine).finish();
    characters.into_iter().zip(measurements).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::Game;
    use crate::games::sol::Sol;
    use crate::games::sol::character::designed;

    #[test]
    fn the_gallery_is_varied_and_feasible_on_2000_fresh_matches_each() {
        let mut gallery = Sol.presets();
        gallery.retain(|character| !designed().contains(character));
        assert!(gallery.len() >= 24);
        let mut cells = std::collections::HashSet::new();
        for (character, measurement) in check(gallery, Profile::Classic, 0, Engine::fastest()) {
            assert!(
                measurement.feasible && measurement.games == 2000,
                "{}: {measurement:?}",
                character.name
            );
            cells.insert(super::super::map::cell_of(&measurement.style));
        }
        assert!(cells.len() >= 22, "{} styles", cells.len());
    }
}
