//! The gallery: unlike characters from an atlas, whose feasibility is beyond doubt.

use super::brief::Brief;
use super::roster::most_unlike;
use super::run::{AtlasRun, Plan};
use crate::games::sol::character::Character;
use crate::games::sol::measure::{Candidate, Engine, Evaluation, Measurement};
use crate::games::sol::tactics::Profile;

const GAMES_PER_CHARACTER: u64 = 10_000;
/// 2,000 matches.
const CHECKING_REPEATS: u32 = 500;
/// In standard errors: wide enough that another 2,000 matches will agree.
const MARGIN: f64 = 5.0;

pub fn plan(count: usize, player: Profile, seed: u64) -> Plan {
    let games = Plan::USUAL_GAMES.max(count as u64 * GAMES_PER_CHARACTER);
    Plan { brief: Brief { player, ..Brief::default() }, games, seed, founders: Vec::new() }
}

/// Up to `count` characters, with their measurements on matches that played no part in choosing them.
pub fn select(search: &AtlasRun, count: usize, engine: Engine) -> Vec<(Character, Measurement)> {
    let Plan { brief, seed, .. } = &search.plan;
    let (cells, characters): (Vec<usize>, Vec<Character>) =
        search.chart.holders().into_iter().unzip();
    let mut pool: Vec<(usize, Character)> = Vec::new();
    for (cell, (character, measurement)) in
        cells.into_iter().zip(check(characters, brief.player, *seed, engine))
    {
        if measurement.shortfall(MARGIN) == 0.0
            && pool.iter().all(|(_, other)| other.name != character.name)
        {
            pool.push((cell, character));
        }
    }
    let picked = most_unlike(pool, count).into_iter().map(|(_, character)| character).collect();
    let mut members = check(picked, brief.player, !seed, engine);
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
        .map(|each| Candidate::new(each.clone(), seed ^ each.fingerprint()))
        .collect();
    let measurements =
        Evaluation::new(candidates, CHECKING_REPEATS, player, engine).advance(&|| true);
    characters.into_iter().zip(measurements.unwrap_or_default()).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_gallery_is_varied_and_feasible_on_2000_fresh_matches_each() {
        let folder =
            std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/characters/gallery")).unwrap();
        let mut files: Vec<_> = folder.map(|entry| entry.unwrap().path()).collect();
        files.sort();
        let gallery: Vec<Character> = files
            .iter()
            .map(|file| Character::from_file(&std::fs::read(file).unwrap()).unwrap())
            .collect();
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
