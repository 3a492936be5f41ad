use proptest::prelude::*;
use rand::SeedableRng;

use super::map::{CELLS, bins_of, cell_of};
use super::*;
use crate::game::Job;
use crate::games::sol::character::genes::values;
use crate::games::sol::character::{Ability, Character, Kind, designed};
use crate::games::sol::checkpoint::Checkpoint;
use crate::games::sol::lanes::Width;
use crate::games::sol::measure::{Candidate, Engine, Evaluator, Style};
use crate::games::sol::testing::any_character;
use crate::search::Random;
use crate::share::Link;
use crate::testing::cases;

fn settings(file: &str) -> AtlasSettings {
    AtlasSettings::from_file(file.as_bytes()).unwrap()
}

fn run(settings: &AtlasSettings, games: u64) -> Archive {
    AtlasConfig { settings: settings.clone(), ..AtlasConfig::new(games, 1) }.run(Engine::fastest())
}

fn within(settings: &AtlasSettings, character: &Character) -> bool {
    let fit = |genes: Vec<f32>, bounds: &[[f32; 2]]| {
        genes.iter().zip(bounds).all(|(gene, [a, b])| (a..=b).contains(&gene))
    };
    let ability_fits = |each: &Ability| fit(values(each).collect(), settings.bounds.of(each.kind));
    fit(values(character).collect(), &settings.bounds.body)
        && character.abilities.iter().all(ability_fits)
}

#[test]
fn an_edge_belongs_to_the_bin_above_it() {
    let bins = |range, tempo, roaming| bins_of(cell_of(&Style { range, tempo, roaming }));
    assert_eq!(bins(0.0, 9.9, 0.25), [0, 0, 1]);
    assert_eq!(bins(275.0, 22.0, 0.349), [3, 3, 2]);
    assert_eq!(bins(900.0, 50.0, 0.4), [5, 5, 4]);
    assert_eq!(CELLS, 180);
}

#[test]
fn a_default_atlas_keeps_its_budget_and_its_elites_stay_feasible() {
    let archive = run(&AtlasSettings::default(), AtlasConfig::DEFAULT_GAMES);
    assert!((47_900..=48_000).contains(&archive.progress.games));
    let candidates =
        archive.confirmed().into_iter().map(|(cell, each)| Candidate::new(each, cell as u64));
    let again =
        Evaluator::new(candidates.collect(), 500, Default::default(), Engine::fastest()).finish();
    let feasible = again.iter().filter(|measurement| measurement.feasible).count();
    assert!(feasible >= 30 && feasible * 100 >= again.len() * 95, "{feasible} of {}", again.len());
}

#[test]
fn a_run_resumed_at_every_pause_on_any_engine_is_the_unbroken_run() {
    let config = AtlasConfig::new(5000, 1);
    let whole = config.clone().run(Engine::fastest());
    let engines: Vec<_> = Width::available().into_iter().zip([3, 1].into_iter().cycle()).collect();
    let mut text = Checkpoint::atlas(config, Archive::default()).text();
    for (width, threads) in engines.into_iter().cycle() {
        let Ok(Checkpoint::Atlas { config, archive }) = Checkpoint::read(&text) else { panic!() };
        let mut run = AtlasRun::new(*config.clone(), archive.clone(), Engine { width, threads });
        if run.is_finished() {
            return assert_eq!(archive, whole);
        }
        while run.archive == archive {
            run.advance(&|| false);
        }
        text = Checkpoint::Atlas { config, archive: run.archive }.text();
    }
}

#[test]
fn searching_harder_spends_its_matches_near_that_cell() {
    let config = AtlasConfig::new(12_000, 1);
    let before = config.clone().run(Engine::fastest());
    let gain = |focus: usize, near: usize| {
        let extended = before.clone().extended(12_000, Some(focus));
        let after = AtlasRun::new(config.clone(), extended, Engine::fastest()).finish();
        after.confirmed().iter().filter(|(cell, _)| map::steps_between(*cell, near) <= 2).count()
    };
    let [brawler, sniper] = [(170.0, 0.22), (600.0, 0.38)]
        .map(|(range, roaming)| cell_of(&Style { range, tempo: 18.0, roaming }));
    let focused = gain(brawler, brawler) + gain(sniper, sniper);
    assert!(focused > gain(sniper, brawler) + gain(brawler, sniper));
}

#[test]
fn the_elites_meet_a_designers_settings() {
    let settings = settings(include_str!("../../../../tests/samples/settings-v1.json"));
    // Weighing abilities makes each sample cost four matches.
    let elites = run(&settings, 4 * 30_000).elites(&settings);
    let confirmed: Vec<&Elite> =
        elites.iter().filter(|elite| elite.confirmed_on.is_some()).collect();
    assert!(confirmed.len() >= 3 && elites.iter().all(|elite| within(&settings, &elite.character)));
    for Elite { character, measurement, .. } in confirmed {
        assert!(measurement.metrics.game_length < 3600.0 && measurement.won_by_opponent.len() == 2);
        let worths =
            weigh_abilities(character.clone(), settings.clone(), 2, Engine::fastest()).finish();
        assert!(worths.iter().all(|worth| worth.value + 3.0 * worth.error > -0.1), "{worths:?}");
    }
    assert_eq!(AtlasSettings::from_file(settings.to_file().as_bytes()), Ok(settings));
}

#[test]
fn impossible_criteria_are_named() {
    let settings = settings(r#"{ "criteria": { "stageCoverage": { "least": 0.99 } } }"#);
    let archive = run(&settings, 3000);
    let nearest = archive.elites(&settings).len();
    let expected =
        format!("stageCoverage at least 0.99: missed by {nearest} of the {nearest} nearest");
    assert_eq!(archive.obstacles(&settings)[0], expected);
}

#[test]
fn an_error_in_the_settings_is_named_by_its_field() {
    for (file, field) in [
        (r#"{ "criteria": { "gameLenght": {} } }"#, "criteria.gameLenght"),
        (r#"{"criteria": {"gameLength": {"least": 9, "most": 8}}}"#, "criteria.gameLength.most"),
        (r#"{ "bounds": { "body": { "radius": [50, 40] } } }"#, "bounds.body.radius[1]"),
        (r#"{"bounds": {"melee": {"startupTime": [1.5, 9]}}}"#, "bounds.melee.startupTime[0]"),
        (r#"{ "opponents": [] }"#, "opponents"),
        (r#"{ "opponents": ["Frank", "Fred"] }"#, "opponents[1]"),
        (r#"{ "player": "strong" }"#, "player"),
        (r#"{ "version": 2 }"#, "version"),
    ] {
        assert_eq!(AtlasSettings::from_file(file.as_bytes()).unwrap_err().field, field);
    }
    let mut invalid = AtlasConfig::new(5000, 1);
    invalid.settings.bounds.body[0] = [f32::NAN, 3.0];
    assert!(AtlasConfig::from_link(&invalid.code()).is_err());
}

#[test]
fn an_ability_that_only_wastes_time_is_needless_and_the_one_that_wins_is_not() {
    let weigh = |character| {
        weigh_abilities(character, AtlasSettings::default(), 1, Engine::fastest()).finish()
    };
    let mut character = designed()[2].clone();
    let worths = weigh(character.clone());
    assert!(worths.iter().any(|worth| worth.value > 0.05 && !worth.needless), "{worths:?}");
    character.abilities[0] = Ability { radius: 300.0, startup_time: 40, ..Ability::default() };
    let needless: Vec<bool> = weigh(character).iter().map(|worth| worth.needless).collect();
    assert_eq!(needless, [true, false, false]);
}

#[test]
fn variation_reaches_both_ends_of_every_gene_and_both_types() {
    let (settings, mut random) = (AtlasSettings::default(), Random::seed_from_u64(1));
    let mut character = designed()[0].clone();
    let mut abilities = Vec::new();
    for _ in 0..3000 {
        character = settings.bounds.vary(&character, &character, &mut random);
        abilities.push(character.abilities[0].clone());
    }
    for kind in [Kind::Melee, Kind::Projectile] {
        let of_kind = || abilities.iter().filter(|each| each.kind == kind);
        for (gene, ends) in settings.bounds.of(kind).iter().enumerate() {
            let seen = |&end: &f32| of_kind().any(|each| values(each).nth(gene) == Some(end));
            assert!(ends.iter().all(seen), "{kind:?} {gene}");
        }
    }
}

#[test]
fn a_roster_is_even_feasible_and_of_unlike_styles() {
    let pool = run(&AtlasSettings::default(), 20_000).confirmed();
    let make =
        |size| roster::roster(pool.clone(), size, AtlasSettings::default(), 1, Engine::fastest());
    let made = make(4).unwrap().finish();
    assert!(made.match_ups.iter().flatten().all(|share| (0.35..=0.65).contains(share)), "{made:?}");
    assert!(made.measurements.iter().all(|measurement| measurement.feasible));
    let cells: std::collections::HashSet<_> =
        made.measurements.iter().map(|each| cell_of(&each.style)).collect();
    assert!(cells.len() >= 3 && make(13).is_err());
}

proptest! {
    #![proptest_config(cases(128))]

    #[test]
    fn any_parents_have_a_legal_child_within_the_bounds(parents in [any_character(), any_character()], seed: u64, lead in -0.5..0.5) {
        let (settings, mut random) = (AtlasSettings::default(), Random::seed_from_u64(seed));
        let children = [settings.bounds.vary(&parents[0], &parents[1], &mut random), settings.bounds.rebalanced(&parents[0], lead, &mut random)];
        prop_assert!(children.iter().all(|child| child.check().is_ok() && within(&settings, child)));
    }

    #[test]
    fn buttons_run_from_the_shortest_reach_to_the_longest(character in any_character()) {
        let slots = character.slots_by_button();
        prop_assert!((0..3).all(|slot| slots.contains(&slot)));
        prop_assert!(slots.is_sorted_by_key(|&slot| character.abilities[slot].reach(character.radius)));
    }
}
