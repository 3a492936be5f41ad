//! Picks varied characters whose feasibility can be trusted, from many runs.

use rand::{RngExt, SeedableRng};

use super::distance::Place;
use super::run::{Member, Run, candidates};
use super::settings::{Init, Settings};
use crate::games::sol::character::Character;
use crate::games::sol::measure::{Engine, Evaluation, Measurement};
use crate::search::{Algorithm, Random};

/// 2,000 matches.
const CHECKING_REPEATS: u32 = 500;
/// In standard errors: wide enough that another 2,000 matches will agree.
const MARGIN: f64 = 5.0;

/// Up to `count` characters, with their measurements on matches that played no part in choosing
/// them. `on_run` is called after each of `count` runs.
pub fn select(
    count: usize,
    base: Settings,
    seed: u64,
    engine: Engine,
    on_run: impl Fn(),
) -> Vec<Member> {
    let mut random = Random::seed_from_u64(seed);
    let mut pool: Vec<Character> = Vec::new();
    for index in 0..count {
        let init = if index % 3 == 0 { Init::Existing } else { Init::Random };
        let settings = Settings { algorithm: Algorithm::Fi2ns, init, ..base };
        let mut run = Run::new(settings, random.random(), engine).expect("the settings are valid");
        let last = run.generations().last().expect("a run has a generation");
        let found: Vec<Character> =
            last.feasible().iter().map(|member| member.character.clone()).collect();
        let sure = check(found, &settings, &mut random, engine).into_iter();
        pool.extend(sure.filter(|m| m.measurement.shortfall(MARGIN) == 0.0).map(|m| m.character));
        on_run();
    }
    let mut members = check(most_unlike(pool, count), &base, &mut random, engine);
    members.retain(|member| member.measurement.feasible);
    members
}

fn check(
    characters: Vec<Character>,
    settings: &Settings,
    random: &mut Random,
    engine: Engine,
) -> Vec<Member> {
    let mut evaluation =
        Evaluation::new(candidates(&characters, random), CHECKING_REPEATS, settings.player, engine);
    let measurements: Vec<Measurement> = evaluation.advance(&|| true).expect("nothing pauses it");
    characters
        .into_iter()
        .zip(measurements)
        .map(|(character, measurement)| Member { character, measurement })
        .collect()
}

/// Each next pick is the farthest from those before it, and has a name of its own.
fn most_unlike(mut pool: Vec<Character>, count: usize) -> Vec<Character> {
    let mut picked: Vec<Character> = Vec::new();
    while picked.len() < count {
        let isolation = |character: &Character| {
            let distances =
                picked.iter().map(|other| Place::of(character).distance(&Place::of(other)));
            distances.fold(f64::INFINITY, f64::min)
        };
        let Some(next) = pool.iter().max_by(|a, b| isolation(a).total_cmp(&isolation(b))).cloned()
        else {
            break;
        };
        pool.retain(|character| character.name != next.name);
        picked.push(next);
    }
    picked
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
        // More than the last generation of any published configuration has on average.
        let space = super::super::variation::Characters { settings: Settings::DEFAULT };
        assert!(crate::search::diversity(&space, &gallery) > 0.268);
        for Member { character, measurement } in
            check(gallery, &Settings::DEFAULT, &mut Random::seed_from_u64(0), Engine::fastest())
        {
            assert!(
                measurement.feasible && measurement.games == 2000,
                "{}: {measurement:?}",
                character.name
            );
        }
    }
}
