use rand::SeedableRng;
use serde_json::json;

use super::trial::PlayerMeans;
use super::{Blueprint, Count, Fitness, GeneratorSettings, Run, Trial, TrialJob, Verdict};
use crate::game::Job;
use crate::games::vgdl::description::Description;
use crate::games::vgdl::input_log::InputLog;
use crate::games::vgdl::level::Level;
use crate::games::vgdl::testing::{preset, published};
use crate::search::Random;
use crate::share::Link;

fn blueprint(level: &Level, settings: GeneratorSettings) -> Blueprint {
    Blueprint::new(Description::parse(&level.description).unwrap(), settings).unwrap()
}

fn assert_rules(level: &Level, wanted: &[&str]) {
    let rules = blueprint(level, GeneratorSettings::default()).rules_in_words();
    assert!(
        wanted.iter().all(|each| rules.iter().any(|rule| rule.starts_with(each))),
        "{rules:#?}"
    );
}

#[test]
fn a_games_rules_give_rules_for_its_levels() {
    let quest = [
        "Each vault is far from the thief",
        "Each key is far from the thief",
        "Each vault is far from the key",
    ];
    assert_rules(&preset("Vault"), &quest);
    assert_rules(
        &preset("Vault"),
        &["The count of key is exactly 1", "The count of vault is at least 1"],
    );
    assert_rules(
        &preset("Comets"),
        &["Each rift is in the top row", "Each avatar is in the bottom row"],
    );
    assert_rules(&preset("Quench"), &["Each ice has room to be pushed"]);
    assert_rules(&preset("Warp"), &["There are as many of portal as of pad"]);
    let borders = ["Vault", "Comets"]
        .map(|name| blueprint(&preset(name), GeneratorSettings::default()).palette.has_border);
    assert_eq!(borders, [true, false]);
}

#[test]
#[ignore = "needs SOLARIUM_REFERENCE"]
fn the_published_games_give_the_published_rules() {
    let courses = published();
    let game = |name: &str| courses.iter().find(|each| each.name.starts_with(name)).unwrap();
    assert_rules(
        game("aliens"),
        &["Each portalSlow is in the top row", "Each avatar is in the bottom row"],
    );
    assert_rules(game("boulderdash"), &["The count of diamond is at least 9"]);
    assert_rules(
        game("zelda"),
        &["The count of key is exactly 1", "Each goal is far from the key"],
    );
    let groups = blueprint(game("zelda"), GeneratorSettings::default()).group_names();
    assert!(groups.iter().any(|group| group == &["monsterQuick", "monsterNormal", "monsterSlow"]));
}

#[test]
fn genes_stay_in_their_ranges_and_fixed_limits_stay_fixed() {
    let counts = vec![Count { sprite: "coin".into(), least: 14, most: 20 }];
    let blueprint =
        blueprint(&preset("Vault"), GeneratorSettings { counts, ..GeneratorSettings::default() });
    assert_eq!(
        blueprint.group_names().concat(),
        ["wall", "vault", "key", "coin", "sentryAcross", "sentryAlong"]
    );
    let mut random = Random::seed_from_u64(1);
    let (mut genome, mut with_room, mut most_seen) = (blueprint.random(&mut random), 0, 0);
    for _ in 0..1000 {
        genome = blueprint.mutated(&genome, &mut random);
        let [[0, 1..=12], [1, 1..=12], [1, 1], [14, 20], [least @ 1..=12, most @ 1..=12]] =
            genome.limits[..]
        else {
            panic!("{genome:?}")
        };
        assert!(least <= most && genome.heeds.iter().all(|&heeds| heeds));
        with_room += genome.room.iter().filter(|(_, gene)| gene.is_some()).count();
        most_seen = most_seen.max(most);
    }
    assert_eq!((most_seen, (with_room as f64 / 700.0).round()), (12, 5.0));
}

#[test]
fn the_published_fitness_is_the_lead_and_a_bonus_that_skill_gives_only_for_earned_wins() {
    let form = |score, wins| PlayerMeans { score, wins };
    let proof = Some(InputLog { seed: 0, actions: "R".repeat(50) });
    let won = Verdict {
        strong: form(7.0, 0.5),
        weak: form(2.0, 0.0),
        idle: form(0.0, 0.0),
        proof,
        overrun: false,
    };
    let idly = Verdict { idle: form(0.0, 0.1), ..won.clone() };
    let lost = Verdict { strong: form(7.0, 0.0), proof: None, ..won.clone() };
    let of = |fitness: Fitness| [&won, &idly, &lost].map(|verdict| fitness.of(verdict));
    assert_eq!(
        [of(Fitness::Published), of(Fitness::Skill)],
        [[1005.0, 1005.0, 5.0], [1150.0, 150.0, 50.0]]
    );
}

#[test]
fn a_trial_proves_the_levels_that_can_be_won() {
    let level = preset("Quench");
    let levels =
        ["wwwwww\nwA.i~w\nwwwwww", "wwwww\nwiA~w\nwwwww"].map(|level| (level.to_owned(), 1));
    let trial = Trial {
        description: level.description.clone(),
        levels: levels.to_vec(),
        plays: 2,
        steps: 100,
    };
    let verdicts = TrialJob::new(&trial).unwrap().finish();
    assert_eq!((verdicts[0].grade(), verdicts[1].grade(), &verdicts[1].proof), (2, 0, &None));
    let proven = |layout: &str| {
        Level { level: layout.into(), proof: verdicts[0].proof.clone(), ..level.clone() }
            .check()
            .is_ok()
    };
    assert_eq!(levels.map(|(level, _)| proven(&level)), [true, false]);
}

#[test]
fn rules_with_no_answer_are_replaced_for_a_while_and_then_are_a_result() {
    let mut run = Run::new(
        preset("Vault").description,
        GeneratorSettings { population: 2, ..GeneratorSettings::default() },
    )
    .unwrap();
    let nothing = vec![json!({ "Call": [{}], "Result": "UNSATISFIABLE" }).to_string()];
    while !run.problems().is_empty() {
        run.take_levels(run.levels_in(&[nothing.clone(), nothing.clone()]).unwrap());
    }
    run.judge(&[]);
    assert_eq!(
        (run.results.unsolved, run.results.finished, run.results.levels.len()),
        (16, true, 0)
    );
}

#[test]
fn an_answer_that_is_not_clingos_is_a_fault() {
    let blueprint = blueprint(&preset("Vault"), GeneratorSettings::default());
    let level = |atom: &str| {
        blueprint
            .level_from(&json!({ "Call": [{ "Witnesses": [{ "Value": [atom] }] }] }).to_string())
    };
    assert!(
        level(r#"sprite((3,2),"key")"#)
            .unwrap()
            .unwrap()
            .text()
            .starts_with("wwwwwwwwww\nw.k......w\n")
    );
    assert!(
        [r#"sprite((11,2),"key")"#, r#"sprite((0,2),"key")"#, r#"sprite((3,2),"cat")"#]
            .iter()
            .all(|atom| level(atom).is_err())
    );
    assert!(blueprint.level_from("Segmentation fault").is_err());
}
