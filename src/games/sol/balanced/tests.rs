use std::collections::{BTreeMap, BTreeSet};

use proptest::prelude::*;

use super::criteria::Flaw;
use super::restriction::Restriction::{Flees, Whole};
use super::*;
use crate::game::{Game, Job, Playback};
use crate::games::sol::Sol;
use crate::games::sol::atlas::AtlasConfig;
use crate::games::sol::character::{Ability, Character, designed};
use crate::games::sol::checkpoint::Checkpoint;
use crate::games::sol::evolve::Place;
use crate::games::sol::figure::Figure;
use crate::games::sol::lanes::Width;
use crate::games::sol::measure::Engine;
use crate::games::sol::profile::Profile;
use crate::games::sol::replay::{MatchPlayback, MatchReplay};
use crate::share::Link;
use crate::testing::cases;

fn read_classic(file: &[u8]) -> Result<BalancedSettings, crate::reading::ParseError> {
    BalancedSettings::from_file(file, |named| named.unwrap_or(Moves::Classic))
}

fn assess(characters: &[Character], matches: u32) -> Vec<Statistics> {
    Assessor::new(
        characters,
        &BalancedSettings::new(Moves::Classic),
        matches,
        77,
        Engine::fastest(),
    )
    .finish()
}

fn flaws(character: &Character) -> Vec<Flaw> {
    assess(std::slice::from_ref(character), 128)[0].flaws(&BalancedSettings::new(Moves::Classic))
}

/// One overwhelming strike, beside two shots that do nothing.
fn one_trick() -> Character {
    let mut rigged = designed()[0].clone();
    for ability in &mut rigged.abilities {
        (ability.damage, ability.base_knockback, ability.knockback_ratio) = (0.0, 0.0, 0.0);
    }
    rigged.abilities[2] = Ability {
        name: "Quake".into(),
        radius: 200.0,
        distance_from_char: 100.0,
        startup_time: 1,
        active_time: 5,
        recharge_time: 10,
        damage: 900.0,
        base_knockback: 900.0,
        knockback_ratio: 1.0,
        knockback_point: -200.0,
        ..Ability::default()
    };
    rigged
}

#[test]
fn a_trick_is_named_and_shown() {
    let (rigged, settings) = (one_trick(), BalancedSettings::new(Moves::Classic));
    let statistics = &assess(std::slice::from_ref(&rigged), 128)[0];
    let found = findings(&rigged, statistics, &settings);
    let trick = found.iter().find(|each| each.flaw == Flaw::Trick(2)).unwrap();
    assert!(trick.text.starts_with("Quake alone wins"), "{}", trick.text);
    assert!(found.iter().all(|each| !matches!(each.flaw, Flaw::Trick(0 | 1) | Flaw::Weak)));

    let replay = MatchReplay::from_link(trick.replay.as_ref().unwrap()).unwrap();
    let names = replay.characters[0].abilities.each_ref().map(|each| &each.name);
    assert_eq!(names, ["Not used", "Not used", "Quake"]);
    assert_eq!(MatchPlayback::new(replay).unwrap().seek(u32::MAX).winner, Some(0));
}

#[test]
fn the_suggested_change_helps_on_fresh_matches() {
    let settings = BalancedSettings::new(Moves::Classic);
    // Schmathias is too strong, and MagneT too weak.
    for character in [&designed()[1], &designed()[3]] {
        let before = &assess(std::slice::from_ref(character), 256)[0];
        let mut job = Suggester::new(character, before, settings.clone(), 1, Engine::fastest());
        let after = &assess(&[job.finish().unwrap().character], 256)[0];
        assert!(after.misses(&settings, 0.0) < before.misses(&settings, 0.0), "{}", character.name);
        let [before, after] = [before, after].map(|it| (it.score(Whole).share() - 0.5).abs());
        assert!(after < before, "{}", character.name);
    }
}

#[test]
fn a_harmless_character_is_weak_and_running_away_is_measured() {
    let mut harmless = one_trick();
    harmless.abilities[2] = harmless.abilities[0].clone();
    assert!(flaws(&harmless).contains(&Flaw::Weak));
    let statistics = &assess(&[one_trick()], 128)[0];
    assert!(statistics.score(Flees).games == 16 && statistics.score(Flees).share() < 0.5);
}

#[test]
fn a_runs_finds_are_new_and_unlike_and_most_stay_balanced_on_fresh_matches() {
    let config = BalancedConfig::new(Moves::Classic, 20_000, 1);
    let archive = config.clone().run(Engine::fastest());
    assert!((19_000..=20_000).contains(&archive.progress.games));
    let found: Vec<Character> = archive.confirmed().map(|(_, it)| it.character.clone()).collect();
    assert!(found.len() >= 4, "{}", found.len());
    for (index, character) in found.iter().enumerate() {
        for other in found[..index].iter().chain(config.founders()) {
            assert!(Place::of(character).distance(&Place::of(other)) >= 0.035);
        }
    }
    let holds = |statistics: &&Statistics| statistics.flaws(&config.settings).is_empty();
    assert!(4 * assess(&found, 256).iter().filter(holds).count() >= 3 * found.len());
}

#[test]
fn a_run_is_the_same_on_any_engine_and_across_a_checkpoint() {
    let config = BalancedConfig::new(Moves::Classic, 2500, 2);
    let whole = config.clone().run(Engine::fastest());
    let narrowest = *Width::available().iter().min_by_key(|width| width.lanes()).unwrap();
    let engine = Engine { width: narrowest, threads: 3 };
    let mut run = BalancedRun::new(config.clone(), Archive::default(), engine);
    while run.archive.rounds < 3 {
        assert!(run.advance(&|| false).is_none());
    }
    let stored = Checkpoint::read(&Checkpoint::balanced(config, run.archive).text());
    let Ok(Checkpoint::Balanced { config, archive }) = stored else { panic!("{stored:?}") };
    assert_eq!(BalancedRun::new(*config, archive, engine).finish(), whole);
}

#[test]
fn the_gallery_is_balanced_on_fresh_matches_and_has_every_bin_of_every_axis() {
    let (mut gallery, settings) = (Sol.presets(), BalancedSettings::new(Moves::All));
    gallery.retain(|character| !designed().contains(character));
    assert_eq!(gallery.len(), 24);
    let mut bins = BTreeSet::new();
    let mut users = BTreeMap::new();
    let all = Assessor::new(&gallery, &settings, Assessor::MATCHES, 77, Engine::fastest()).finish();
    for (character, statistics) in gallery.iter().zip(all) {
        let assessment = Assessment::of(character, &statistics, &settings);
        assert!(assessment.balanced, "{}: {assessment:?}", character.name);
        bins.extend(assessment.bins.into_iter().enumerate());
        // A balanced character casts each of its abilities, so whoever has a kind uses it.
        for kind in BTreeSet::from(character.abilities.each_ref().map(|each| each.kind.noun())) {
            *users.entry(kind).or_insert(0) += 1;
        }
        let names = BTreeSet::from(character.abilities.each_ref().map(|each| &each.name));
        assert_eq!(names.len(), 3, "{}", character.name);
    }
    assert!(users.len() == 5 && users.values().all(|&count| count >= 3), "{users:?}");
    assert_eq!(bins.len(), settings.axes.iter().map(|axis| axis.edges().len() + 1).sum::<usize>());
}

#[test]
fn rebalancing_keeps_locked_genes_names_and_colour() {
    let mut strong = shipped::sparring_partners(false)[0].clone();
    for ability in &mut strong.abilities {
        (ability.damage, ability.recharge_time) = (2.0 * ability.damage, ability.recharge_time / 2);
    }
    assert!(!flaws(&strong).is_empty());
    let (locked, settings) =
        (vec!["abilities[0].damage".into()], BalancedSettings::new(Moves::Classic));
    let mut job = Rebalance::new(strong.clone(), locked, settings.clone(), 1, Engine::fastest());
    let found = job.finish().unwrap();
    assert_eq!(
        (&found.name, found.abilities[0].damage),
        (&strong.name, strong.abilities[0].damage)
    );
    let turn = Figure::of(&found).hue.abs_diff(Figure::of(&strong).hue);
    assert!(turn.min(360 - turn) <= 25, "its colour turned by {turn} degrees");
    assert_eq!(assess(&[found], 512)[0].flaws(&settings), []);
}

#[test]
fn version_1s_links_and_settings_open_and_name_their_weights() {
    let links = include_str!("../../../../tests/samples/learned-links-v1.json");
    let links: serde_json::Value = serde_json::from_str(links).unwrap();
    let link = |name: &str| links[name].as_str().unwrap();
    let config = BalancedConfig::from_link(link("balanced")).unwrap();
    assert_eq!(config, BalancedConfig::new(Moves::Classic, 6000, 1));
    assert_eq!(config.settings.judges(), [Profile::Learned1, Profile::Learned2]);
    let file = include_bytes!("../../../../tests/samples/settings-balanced-v1.json");
    let read = BalancedSettings::from_file(file, |named| named.unwrap_or(Moves::All));
    assert_eq!(read, Ok(config.settings));
    assert_eq!(AtlasConfig::from_link(link("atlas")).unwrap().settings.player, Profile::Learned1);
    let replay = MatchReplay::from_link(link("replay")).unwrap();
    let players = replay.players();
    let end = MatchPlayback::new(replay).unwrap().seek(u32::MAX);
    let end = serde_json::json!({ "tick": end.tick, "winner": end.winner, "players": players });
    assert_eq!(end, links["replayEnd"]);
}

#[test]
fn settings_come_back_from_their_file_and_bad_ones_are_named() {
    let file = r#"{"player": "learned-2", "axes": ["Tempo", "range"], "balance": {"maxAlone": 0.2},
                   "criteria": {"gameLength": {"most": 3000}}, "opponents": ["Brail"]}"#;
    let settings = read_classic(file.as_bytes()).unwrap();
    assert_eq!(settings.axes, [Axis::Tempo, Axis::Range]);
    assert_eq!((settings.limits.max_alone, settings.base.criteria.len()), (0.2, 1));
    assert_ne!(settings.judges()[0], settings.judges()[1]);
    assert_eq!(read_classic(settings.to_file().as_bytes()), Ok(settings));
    for (file, field) in [
        (r#"{"axes": ["range"]}"#, "axes"),
        (r#"{"axes": ["range", "range"]}"#, "axes[1]"),
        (r#"{"balance": {"minPoints": 0.7}}"#, "balance"),
        (r#"{"balance": {"maxAlone": 35}}"#, "balance.maxAlone"),
    ] {
        assert_eq!(read_classic(file.as_bytes()).unwrap_err().field, field);
    }
    let mut forged = BalancedConfig::new(Moves::Classic, 1000, 1);
    forged.settings.limits.min_gap = f64::NAN;
    assert!(BalancedConfig::from_link(&forged.code()).is_err());
}

#[cfg(feature = "app")]
#[test]
fn a_bad_table_of_match_ups_is_refused_by_its_row() {
    for (file, expected) in [
        (",A,B\nA,,70\nB,70,", "row 3: B against A is already 30%"),
        (",A,B\nA,,100", "row 2: \"100\" must be a share from 10% to 90%"),
        (",A,B\nC,,60", "row 2: no column is named \"C\""),
        ("A,B,C\nA,,60", "row 2: the row of names must start with an empty corner"),
        (",A,B\n,,60", "row 2: it must start with a name"),
        (",A,a\nA,,60", "row 1: each column needs a name of its own"),
        (",A,B\nA,,60,60", "row 2: it has more cells than there are names"),
        (",A,B", "the table has no rows under its names"),
    ] {
        assert_eq!(MatchUps::from_file(file.as_bytes()).unwrap_err().to_string(), expected);
    }
}

proptest! {
    #![proptest_config(cases(64))]

    #[cfg(feature = "app")]
    #[test]
    fn a_table_of_match_ups_reads_the_same_however_it_is_written(
        size in 2..=12_usize,
        tenths in prop::collection::vec(1..=9_u8, 66),
        (delimiter, notation) in prop::sample::select(vec![(",", 0), (",", 1), (";", 2), ("\t", 3)]),
        title in prop::sample::select(vec!["", "\u{feff}Our roster\r\n\r\n"]),
        is_half: bool,
        margin in 0..3_usize,
    ) {
        let shares: Vec<f64> = tenths.iter().map(|&tenths| f64::from(tenths) / 10.0).collect();
        let table = MatchUps::new(size, &shares).unwrap().shares;
        let names: Vec<String> = (0..size).map(|index| format!("Fighter {index}")).collect();
        let margin = delimiter.repeat(margin);
        let mut file = format!("{title}{margin}{delimiter}{}\r\n", names.join(delimiter));
        for (row, shares) in table.iter().enumerate() {
            let cell = |(column, share): (usize, &f64)| match ((share * 10.0).round(), notation) {
                _ if column == row || is_half && column < row => String::new(),
                (tenths, 0) => format!("0.{tenths}"),
                (tenths, 1) => format!("{tenths}0%"),
                (tenths, 2) => format!("0,{tenths}"),
                (tenths, _) => format!("{tenths}-{}", 10.0 - tenths),
            };
            let cells: Vec<String> = shares.iter().enumerate().map(cell).collect();
            file += &format!("{margin}{}{delimiter}{}\r\n", names[row].to_uppercase(), cells.join(delimiter));
        }
        let read = MatchUps::from_file(file.as_bytes()).unwrap();
        prop_assert_eq!(read.names, names);
        for (read, written) in read.shares.concat().into_iter().zip(table.concat()) {
            prop_assert!((read - written).abs() < 1e-9);
        }
    }

    #[test]
    fn a_cells_bins_are_within_their_axes_and_tell_it_from_every_other(
        axes in prop::sample::subsequence(Axis::NAMED.map(|(_, axis)| axis).to_vec(), 2..=4),
        cells: [prop::sample::Index; 2],
    ) {
        let [a, b] = cells.map(|cell| cell.index(style::cell_count(&axes)));
        prop_assert!(bins_of(a, &axes).iter().zip(&axes).all(|(&bin, it)| bin <= it.edges().len()));
        prop_assert_eq!(style::steps_between(a, b, &axes) == 0, a == b);
    }
}
