use proptest::prelude::*;
use rand::SeedableRng;

use super::distance::Place;
use super::variation::CharacterSpace;
use super::*;
use crate::game::Content;
use crate::games::sol::character::genes::{Part, values};
use crate::games::sol::character::{Character, Kind, designed};
use crate::games::sol::lanes::Width;
use crate::games::sol::measure::Engine;
use crate::games::sol::testing::any_character;
use crate::search::{Algorithm, Random, Space};
use crate::testing::cases;

const SPACE: CharacterSpace = CharacterSpace { settings: NoveltySettings::DEFAULT };

fn distance(a: &Character, b: &Character) -> f64 {
    Place::of(a).distance(&Place::of(b))
}

#[test]
fn distance_follows_the_published_formula() {
    let frank = &designed()[0];
    let edited = |edit: fn(&mut Character)| {
        let mut character = frank.clone();
        edit(&mut character);
        distance(frank, &character) * 42.0
    };
    let body = edited(|c| (c.radius, c.move_velocity) = (32.0 + 6.6, 500.0 + 240.0));
    assert!((body - 0.5).abs() < 1e-6);
    assert_eq!(edited(|c| c.abilities[2].knockback_toward_point = true), 1.0);
    assert_eq!(edited(|c| c.abilities[2].speed = 500.0), 0.0);
    assert_eq!(edited(|c| c.abilities[2].kind = Kind::Projectile), 15.0);
    assert_eq!(edited(|c| c.abilities.rotate_left(1)), 0.0);
}

#[test]
fn an_existing_start_has_the_designed_four_and_equal_shares_of_mutants() {
    let settings = NoveltySettings { init: Init::Existing, ..NoveltySettings::DEFAULT };
    let first = CharacterSpace { settings }.first_population(&[], &mut Random::seed_from_u64(1));
    assert_eq!((first.len(), &first[..4]), (40, &designed()[..]));
    let kinds = |c: &Character| c.abilities.each_ref().map(|ability| ability.kind);
    for (mutant, parent) in first[4..].iter().zip(designed().iter().cycle()) {
        assert!(kinds(mutant) == kinds(parent) && mutant.identity() != parent.identity());
    }
}

#[test]
fn mutation_has_the_published_rates() {
    let mut random = Random::seed_from_u64(1);
    let parent = &designed()[0];
    let (mut changed, mut flipped, mut kept_out_of_bounds) = (0_i32, 0_i32, 0_i32);
    for _ in 0..10_000 {
        let mut child = parent.clone();
        SPACE.mutate(&mut child, &mut random);
        assert!((400.0..=600.0).contains(&child.move_velocity));
        assert!((150.0..=450.0).contains(&child.abilities[1].damage));
        changed += i32::from(child.move_velocity != parent.move_velocity);
        flipped += i32::from(child.abilities[0].knockback_toward_point);
        kept_out_of_bounds += i32::from(child.abilities[1].speed == 1500.0);
    }
    for (count, expected) in [(changed, 3000), (flipped, 1000), (kept_out_of_bounds, 7000)] {
        assert!((count - expected).abs() < 200, "{count} for {expected}");
    }
}

#[test]
fn a_seed_fixes_the_run_on_any_engine() {
    let settings =
        NoveltySettings { population: 12, generations: 4, repeats: 2, ..NoveltySettings::DEFAULT };
    let run = |seed, engine| {
        NoveltyRun::new(settings, seed, engine).unwrap().generations().collect::<Vec<_>>()
    };
    let expected = run(1, Engine::fastest());
    assert_eq!(expected.len(), 4);
    assert_ne!(run(2, Engine::fastest()), expected);
    for width in Width::available() {
        for threads in [1, 2] {
            assert_eq!(run(1, Engine { width, threads }), expected, "{} on {threads}", width.name);
        }
    }
}

#[test]
fn default_runs_end_with_about_as_many_feasible_characters_as_published() {
    let mut counts = Vec::new();
    for algorithm in [Algorithm::Fins, Algorithm::Fi2ns] {
        for init in [Init::Random, Init::Existing] {
            for seed in 1..=2 {
                let settings = NoveltySettings { algorithm, init, ..NoveltySettings::DEFAULT };
                let mut run = NoveltyRun::new(settings, seed, Engine::fastest()).unwrap();
                counts.push(run.generations().last().unwrap().feasible().len() as f64);
                assert_eq!(run.progress().games, 48_000);
            }
        }
    }
    // The 80 published runs: mean 10.8, standard deviation 3.2. Allow three standard errors.
    let mean = counts.iter().sum::<f64>() / counts.len() as f64;
    assert!((mean - 10.8).abs() < 3.0 * 3.2 / (counts.len() as f64).sqrt(), "{counts:?}");
}

#[test]
fn nonsensical_settings_are_refused_by_name() {
    let error = |settings: NoveltySettings| settings.check().unwrap_err().to_string();
    let default = NoveltySettings::DEFAULT;
    let alone = NoveltySettings { population: 1, ..default };
    assert_eq!(error(alone), "population: must be from 2 to 500, but is 1");
    assert!(
        error(NoveltySettings { flip_chance: f64::NAN, ..default }).starts_with("flipChance: ")
    );
    let endless = NoveltySettings { population: 500, generations: 801, ..default };
    assert!(error(endless).starts_with("generations: can be at most 800 "));
}

fn in_bounds<P: Part>(part: &P) -> bool {
    P::GENES.iter().zip(values(part)).all(|(gene, value)| part.bounds(gene).contains(&value))
}

proptest! {
    #![proptest_config(cases(256))]

    #[test]
    fn breeding_random_characters_stays_in_bounds(seed: u64) {
        let mut random = Random::seed_from_u64(seed);
        let parents = [(); 2].map(|()| random_character(&mut random));
        let mut children = parents.clone();
        SPACE.cross(&mut children, &mut random);
        let swapped = (0..3).filter(|&slot| children[0].abilities[slot] == parents[1].abilities[slot]);
        prop_assert_eq!(swapped.count(), 1);
        for child in &mut children {
            SPACE.mutate(child, &mut random);
            prop_assert!(in_bounds(child) && child.abilities.iter().all(in_bounds));
        }
    }

    #[test]
    fn distance_is_symmetric_and_zero_to_oneself(a in any_character(), b in any_character()) {
        prop_assert_eq!(distance(&a, &a), 0.0);
        prop_assert!((distance(&a, &b) - distance(&b, &a)).abs() <= 1e-6 * distance(&a, &b));
    }
}
