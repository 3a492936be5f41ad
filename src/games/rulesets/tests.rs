use proptest::prelude::*;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use super::board::players::BoardComputer;
use super::board::scene::reply;
use super::learning::Trainer;
use super::replay::{RulesetReplay, RulesetScene};
use super::run::{EvaluatedRuleset, Run, RunSettings};
use super::spec::{Controller, published};
use super::{Genre, Ruleset};
use crate::game::{BoxedJob, Content, Job, boxed};
use crate::search::Random;
use crate::search::ranking::front_numbers;
use crate::share::Link;
use crate::testing::cases;

const GENRES: [Genre; 2] = [Genre::Board, Genre::Chase];

/// Plays a whole game. On a board, the greedy player has Black.
pub fn play_at_random(ruleset: Ruleset, random: &mut Random) -> (RulesetReplay, RulesetScene) {
    let mut replay =
        RulesetReplay { ruleset, seed: random.random(), actions: Vec::new(), seconds: 1 };
    loop {
        let RulesetReplay { ruleset, seed, actions, .. } = &replay;
        let scene = replay.scene().unwrap();
        let action = match &scene {
            _ if scene.won().is_some() => return (replay, scene),
            RulesetScene::Board(board) if board.mover == 0 => board.legal.choose(random).unwrap().0,
            RulesetScene::Board(_) => {
                reply(&ruleset.genes, *seed, actions, BoardComputer::Greedy).unwrap()
            }
            RulesetScene::Chase(chase) => *chase.open.choose(random).unwrap() as u16,
        };
        replay.actions.push(action);
    }
}

pub fn jobs(genre: Genre) -> Vec<BoxedJob> {
    vec![boxed(Run::new(RunSettings { generations: 5, ..RunSettings::new(genre, 1) }).unwrap())]
}

#[test]
fn the_printed_games_and_the_galleries_are_legal_and_no_gallery_game_is_flagged() {
    for (game, printed) in GENRES.into_iter().zip([4, 11]) {
        let legal = Ruleset::printed(game).into_iter().filter(|each| each.check().is_ok());
        assert_eq!(legal.count(), printed);
        let gallery = Ruleset::gallery(game);
        assert!(gallery.len() >= 6 && gallery.iter().all(|each| each.game == game));
        assert!(gallery.iter().all(|each| game.spec().flags(&each.genes).is_empty()));
    }
}

#[test]
fn a_board_run_showcases_three_and_a_pareto_run_gives_a_front() {
    let run = |genre, objective: &str| {
        let settings = RunSettings { generations: 20, ..RunSettings::new(genre, 1) };
        Run::new(RunSettings { objective: objective.into(), ..settings }).unwrap().finish()
    };
    let (results, front) = (run(Genre::Board, "combined"), run(Genre::Chase, "Pareto"));
    assert!(results.len() <= 8 && results.iter().filter(|each| each.showcased).count() == 3);
    let scores: Vec<_> = front.iter().map(|each| published(&each.values())).collect();
    assert!(front.len() >= 3 && front_numbers(&scores).iter().all(|&number| number == 0));
}

#[test]
fn a_board_mutation_redraws_three_genes_in_ten_and_a_chase_mutation_one() {
    let mut random = Random::seed_from_u64(1);
    let changes = GENRES.map(|game| {
        let parent = Ruleset::random(game, &mut random);
        let changed = |_| {
            let child = parent.mutated(&mut random);
            child.genes.iter().zip(&parent.genes).filter(|(a, b)| a != b).count()
        };
        (0..1000).map(changed).sum::<usize>()
    });
    assert!(changes[0].abs_diff(15_000) < 400 && changes[1] == 1000, "{changes:?}");
}

#[test]
fn flat_scores_count_as_learnt_in_the_third_run_and_the_curve_goes_on() {
    let result = Trainer::new(Genre::Chase.spec().learning_task(&[0; 30]), 1).finish();
    assert_eq!((result.learnt, result.curve), (Some(3), vec![0.0; 30]));
}

#[test]
fn wrong_genes_are_refused_by_position_and_meaning() {
    let error = |game: Genre, change: fn(&mut Vec<f64>)| {
        let mut genes = Ruleset::printed(game)[0].genes.iter().copied().map(f64::from).collect();
        change(&mut genes);
        Ruleset::new(game, &genes).unwrap_err().to_string()
    };
    assert_eq!(
        error(Genre::Board, |genes| genes[26] = 0.0),
        "gene 27 (movement of type 3): must be a whole number from 1 to 6, but is 0"
    );
    assert_eq!(
        error(Genre::Board, |genes| genes[9] = 1.5),
        "gene 10 (the type on b2): must be a whole number from 0 to 6, but is 1.5"
    );
    let short = error(Genre::Board, |genes| genes.truncate(49));
    assert!(
        short.ends_with("there are 49; the first that is missing is gene 50 (mandatory capture)")
    );
    let low = error(Genre::Chase, |genes| genes[20] = -1.0);
    assert!(low.starts_with("gene 21 (what befalls the agent on meeting blue)"));
    let long = error(Genre::Chase, |genes| genes.push(0.0));
    assert!(long.ends_with("nothing comes after gene 30 (the score when blue meets green)"));
    assert_eq!(
        Ruleset::from_file(br#"{"game": "chase", "genes": [1, "two"]}"#).unwrap_err().to_string(),
        r#"genes[1]: must be a whole number, but is the text "two""#
    );
}

/// Many genes are at an end of their range, where the degenerate games are.
fn any_ruleset() -> impl Strategy<Value = Ruleset> {
    let ends = prop::collection::vec(0..3_u8, 5);
    (prop::sample::select(&GENRES[..]), any::<u64>(), ends).prop_map(|(game, seed, ends)| {
        let mut ruleset = Ruleset::random(game, &mut Random::seed_from_u64(seed));
        let genes = ruleset.genes.iter_mut().zip(game.spec().genes());
        for (index, (gene, (_, range))) in genes.enumerate() {
            *gene = [*gene, *range.start(), *range.end()][usize::from(ends[index / 12])];
        }
        ruleset
    })
}

proptest! {
    #![proptest_config(cases(200))]

    #[test]
    fn any_game_is_measured_described_and_shared(ruleset in any_ruleset()) {
        let EvaluatedRuleset { metrics, .. } = EvaluatedRuleset::of(&ruleset, Controller::Rules, 4, 1);
        prop_assert!(metrics.values().all(|value| value.is_finite()) && !ruleset.spec().sheet(&ruleset.genes).is_empty());
        prop_assert_eq!(&Ruleset::from_file(ruleset.to_file().as_bytes()).unwrap(), &ruleset);
        prop_assert_eq!(Ruleset::from_link(&ruleset.code()), Ok(ruleset));
    }
}
