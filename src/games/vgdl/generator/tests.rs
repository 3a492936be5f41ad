use rand::SeedableRng;
use serde_json::json;

use super::playtest::PlayerMeans;
use super::settings::{Count, Fitness};
use super::{
    DEFAULT_SETTINGS, GeneratorSettings, LevelStats, Playtest, PlaytestJob, Run, SearchSpace,
};
use crate::game::Job;
use crate::games::vgdl::testing::{preset, published};
use crate::games::vgdl::{Description, InputLog, Level};
use crate::search::Random;
use crate::share::Link;

fn space(level: &Level, settings: GeneratorSettings) -> SearchSpace {
    SearchSpace::new(Description::parse(&level.description).unwrap(), settings).unwrap()
}

fn assert_rules(level: &Level, wanted: &[&str]) {
    let rules = space(level, DEFAULT_SETTINGS).rules_in_words();
    assert!(
        wanted.iter().all(|each| rules.iter().any(|rule| rule.starts_with(each))),
        "{rules:#?}"
    );
}

#[test]
fn a_games_rules_give_rules_for_its_levels() {
    let vault = preset("Vault");
    assert_rules(&vault, &["Each vault is far from the thief", "Each key is far from the thief"]);
    assert_rules(&vault, &["Each vault is far from the key"]);
    assert_rules(&vault, &["The count of key is exactly 1", "The count of vault is at least 1"]);
    assert_rules(
        &preset("Comets"),
        &["Each rift is in the top row", "Each avatar is in the bottom row"],
    );
    assert_rules(&preset("Quench"), &["Each ice has room to be pushed"]);
    assert_rules(&preset("Warp"), &["There are as many of portal as of pad"]);
    let borders =
        ["Vault", "Comets"].map(|name| space(&preset(name), DEFAULT_SETTINGS).palette.has_border);
    assert_eq!(borders, [true, false]);
}

#[test]
#[ignore = "needs SOLARIUM_REFERENCE"]
fn the_published_games_give_the_published_rules() {
    let levels = published();
    let game = |name: &str| levels.iter().find(|each| each.name.starts_with(name)).unwrap();
    assert_rules(
        game("aliens"),
        &["Each portalSlow is in the top row", "Each avatar is in the bottom row"],
    );
    assert_rules(game("boulderdash"), &["The count of diamond is at least 9"]);
    assert_rules(
        game("zelda"),
        &["The count of key is exactly 1", "Each goal is far from the key"],
    );
    let groups = space(game("zelda"), DEFAULT_SETTINGS).group_names();
    assert!(groups.iter().any(|group| group == &["monsterQuick", "monsterNormal", "monsterSlow"]));
}

#[test]
fn genes_stay_in_their_ranges_and_fixed_limits_stay_fixed() {
    let counts = vec![Count { sprite: "coin".into(), least: 14, most: 20 }];
    let space = space(&preset("Vault"), GeneratorSettings { counts, ..DEFAULT_SETTINGS });
    assert_eq!(
        space.group_names().concat(),
        ["wall", "vault", "key", "coin", "sentryAcross", "sentryAlong"]
    );
    let mut rng = Random::seed_from_u64(1);
    let (mut genome, mut with_open_sides, mut max_seen) = (space.sample(&mut rng), 0, 0);
    for _ in 0..1000 {
        genome = space.mutated(&genome, &mut rng);
        let [[0, 1..=12], [1, 1..=12], [1, 1], [14, 20], [min @ 1..=12, max @ 1..=12]] =
            genome.limits[..]
        else {
            panic!("{genome:?}")
        };
        assert!(min <= max && genome.enabled.iter().all(|&enabled| enabled));
        with_open_sides += genome.open_sides.iter().filter(|(_, gene)| gene.is_some()).count();
        max_seen = max_seen.max(max);
    }
    assert_eq!((max_seen, (with_open_sides as f64 / 700.0).round()), (12, 5.0));
}

#[test]
fn the_published_fitness_is_the_lead_and_a_bonus_that_skill_gives_only_for_earned_wins() {
    let means = |score, wins| PlayerMeans { score, wins };
    let proof = Some(InputLog { seed: 0, actions: "R".repeat(50) });
    let (strong, weak, idle) = (means(7.0, 0.5), means(2.0, 0.0), means(0.0, 0.0));
    let won = LevelStats { strong, weak, idle, proof, overrun: false };
    let idly = LevelStats { idle: means(0.0, 0.1), ..won.clone() };
    let lost = LevelStats { strong: means(7.0, 0.0), proof: None, ..won.clone() };
    let all = |measure| [&won, &idly, &lost].map(|stats| stats.fitness(measure));
    assert_eq!(all(Fitness::Published), [1005.0, 1005.0, 5.0]);
    assert_eq!(all(Fitness::Skill), [1150.0, 150.0, 50.0]);
}

#[test]
fn a_playtest_proves_the_levels_that_can_be_won() {
    let level = preset("Quench");
    let levels =
        ["wwwwww\nwA.i~w\nwwwwww", "wwwww\nwiA~w\nwwwww"].map(|level| (level.to_owned(), 1));
    let description = level.description.clone();
    let playtest = Playtest { description, levels: levels.to_vec(), plays: 2, steps: 100 };
    let level_stats = PlaytestJob::new(&playtest).unwrap().finish();
    assert_eq!(
        (level_stats[0].grade(), level_stats[1].grade(), &level_stats[1].proof),
        (2, 0, &None)
    );
    let proven = |layout: &str| {
        Level { level: layout.into(), proof: level_stats[0].proof.clone(), ..level.clone() }
            .check()
            .is_ok()
    };
    assert_eq!(levels.map(|(level, _)| proven(&level)), [true, false]);
}

#[test]
fn rules_with_no_answer_are_replaced_for_a_while_and_then_are_a_result() {
    let settings = GeneratorSettings { population: 2, ..DEFAULT_SETTINGS };
    let mut run = Run::new(preset("Vault").description, settings).unwrap();
    let nothing = vec![json!({ "Call": [{}], "Result": "UNSATISFIABLE" }).to_string()];
    while !run.problems().is_empty() {
        run.take_levels(run.levels_in(&[nothing.clone(), nothing.clone()]).unwrap());
    }
    run.tell(&[]);
    let results = run.results;
    assert_eq!((results.unsolved, results.finished, results.levels.len()), (16, true, 0));
}

#[test]
fn an_answer_that_is_not_clingos_is_an_error() {
    let space = space(&preset("Vault"), DEFAULT_SETTINGS);
    let level = |atom: &str| {
        space.layout_from(&json!({ "Call": [{ "Witnesses": [{ "Value": [atom] }] }] }).to_string())
    };
    let layout = level(r#"sprite((3,2),"key")"#).unwrap().unwrap();
    assert!(layout.starts_with("wwwwwwwwww\nw.k......w\n"));
    for atom in [r#"sprite((11,2),"key")"#, r#"sprite((0,2),"key")"#, r#"sprite((3,2),"cat")"#] {
        assert!(level(atom).is_err(), "{atom}");
    }
    assert!(space.layout_from("Segmentation fault").is_err());
}
