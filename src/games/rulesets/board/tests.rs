use proptest::prelude::*;
use rand::SeedableRng;
use rayon::prelude::*;

use super::insight::{Insight, flags};
use super::metrics;
use super::moves::Moves;
use super::plain::Board;
use super::players::BoardComputer;
use super::position::{BoardResult, Cause, Position};
use super::rules::{Move, Rules};
use super::scene::scene;
use super::sheet::Possibilities;
use crate::games::rulesets::spec::digits;
use crate::games::rulesets::{Genre, Ruleset};
use crate::math::bits;
use crate::search::{Random, below};
use crate::testing::cases;

/// Genes from the start of a placement, which is padded with empty squares, and the other 26.
fn genes(placement: &str, rest: &str) -> Vec<i8> {
    let mut genes: Vec<i8> = digits(placement).collect();
    genes.resize(24, 0);
    [genes, digits(rest).collect()].concat()
}

fn rules(placement: &str, rest: &str) -> Rules {
    Rules::new(&genes(placement, rest))
}

#[test]
fn the_printed_games_give_their_test_values() {
    // The values' own 200 and 100 games, and their rounding, make up nearly all of the noise.
    let expected = [
        [0.16, 1.00, 0.043, 2.5, 91.0],
        [0.56, 0.54, 0.069, 0.9, 29.0],
        [0.55, 0.31, 0.076, 1.5, 73.0],
        [0.19, 0.99, 0.041, 2.3, 90.0],
    ];
    let games = [200.0, 100.0, 200.0, 200.0, 200.0];
    let rounding = [0.005, 0.005, 0.0005, 0.05, 0.5];
    for (game, expected) in Ruleset::printed(Genre::Board).iter().zip(expected) {
        let rules = Rules::new(&game.genes);
        let singles: Vec<_> =
            (0..2000).into_par_iter().map(|seed| metrics::measure(&rules, 2, seed)).collect();
        for (axis, (games, rounding)) in games.into_iter().zip(rounding).enumerate() {
            let mean = singles.iter().map(|each| each[axis]).sum::<f64>() / 2000.0;
            let variance =
                2.0 * singles.iter().map(|each| (each[axis] - mean).powi(2)).sum::<f64>() / 2000.0;
            let tolerance = 3.0 * (variance / games).sqrt() + rounding;
            assert!((mean - expected[axis]).abs() <= tolerance, "{} {axis}: {mean}", game.name);
        }
    }
}

#[test]
fn duration_is_scaled_in_bands_of_ten() {
    let scaled = [0, 10, 11, 21, 40, 41, 60, 61, 71, 90, 91, 100].map(metrics::duration);
    assert_eq!(scaled, [0.0, 0.0, 0.2, 0.5, 0.8, 1.0, 1.0, 0.8, 0.5, 0.2, 0.0, 0.0]);
}

#[test]
fn a_game_without_choices_has_the_metrics_that_a_count_gives() {
    // Two pawns walk up a file until they meet, and on move 7 White jumps the other.
    let rules = rules("1", "666666 000000 111111 0 000000 0");
    let [duration, _, dynamism, usability, moves, visited] = metrics::measure(&rules, 2, 1);
    assert_eq!([duration, moves, usability, visited], [0.0, 7.0, 7.0 / 64.0, 6.0 / 64.0]);
    assert!((dynamism - (4.0 / 7.0 + 3.0 / 7.0) / 2.0).abs() < 1e-12);
}

#[test]
fn taking_the_last_honour_piece_wins_even_while_giving_up_ones_own() {
    let ending = |genes: &[i8], action: u16| scene(genes, &[action]).unwrap().ending;
    let won_by = |side| Some(BoardResult { winner: Some(side), cause: Cause::Honour });
    assert_eq!(ending(&genes("1", "666666 111111 000000 1 200000 0"), 56), won_by(0));
    assert_eq!(ending(&genes("11", "666666 111111 000000 1 200000 0"), 56), None);
    // A knight that leaps on reaches the far row with three leaps, and takes nothing there.
    let leaper = genes("00000000 1", "444444 111111 000000 1 200000 0");
    assert_eq!(ending(&leaper, 8 * 64 + 59), won_by(1));
    assert_eq!(scene(&leaper, &[8 * 64 + 59, 48 * 64 + 33]).unwrap_err().field, "actions[1]");
}

#[test]
fn games_that_are_decided_at_once_or_cannot_be_won_are_flagged() {
    let flag = |placement: &str, rest: &str| flags(&rules(placement, rest)).concat();
    for (placement, rest, expected) in [
        ("", "111111 000000 000000 0 000000 0", "White has no move"),
        ("1", "666666 111111 000000 1 000000 0", "White can force a win by move 1"),
        ("1", "666666 000000 111111 0 000000 0", "White can force a win by move 7"),
        // Two bishops on different colours.
        ("1", "222222 111111 000000 1 000000 0", "cannot be won"),
    ] {
        assert!(flag(placement, rest).contains(expected), "{rest}");
    }
    assert!(flag("00000000 00000000 1", "111111 000000 000000 1 200000 0").is_empty());
}

#[test]
fn the_sheet_leaves_out_what_cannot_happen() {
    let sheet = |placement: &str, rest: &str| {
        let clauses = Possibilities::of(&rules(placement, rest)).sheet();
        clauses.into_iter().skip(1).map(|clause| clause.text).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(
        sheet("1", "222222 111111 000000 1 100000 1"),
        "After 50 moves each, it is a draw. The 1 slides any distance diagonally."
    );
    assert_eq!(
        sheet("1", "663333 000000 100000 2 234500 1"),
        "If you can capture, you must. The 1 steps one square straight forward. \
         It captures by jumping a foe, onto an empty square just beyond. On the far row it becomes a 2. \
         The 2 only arises on the far row, and cannot move from there."
    );
}

#[test]
fn tree_search_wins_four_in_five_decided_gallery_games_against_the_greedy_player() {
    let gallery = Ruleset::gallery(Genre::Board);
    assert!(gallery.len() >= 6);
    for game in gallery {
        let Insight { wins_against_greedy: wins, losses_to_greedy: losses, .. } =
            Insight::of(&game.genes, 30, 2);
        assert!(wins >= 4 * losses && wins >= 10, "{}: {wins} to {losses}", game.name);
    }
}

proptest! {
    #![proptest_config(cases(1000))]

    #[test]
    fn bitboards_agree_with_the_plain_rules_and_the_sheet_with_both(seed: u64, thinning in 0..24_usize) {
        let mut random = Random::seed_from_u64(seed);
        let mut genes = Ruleset::random(Genre::Board, &mut random).genes;
        (0..2 * thinning).for_each(|_| genes[below(24, &mut random)] = 0);
        let rules = Rules::new(&genes);
        let possible = Possibilities::of(&rules);
        let (mut position, mut board) = (Position::opening(&rules), Board::opening(&rules));
        let (mut moves, mut plain) = (Moves::default(), Vec::new());
        loop {
            let result = position.find_moves(&rules, &mut moves);
            prop_assert_eq!(result.map(|result| result.winner), board.find_moves(&rules, &mut plain));
            let mut pieces = [None; 64];
            (0..2).for_each(|side| bits(position.sides[side]).for_each(|at| pieces[usize::from(at)] = Some((side, position.kind_on(at)))));
            prop_assert_eq!(pieces, board.squares);
            if result.is_some() {
                break;
            }
            plain.sort();
            for mut listed in [moves.all().collect::<Vec<Move>>(), (0..moves.count()).map(|index| moves.nth(index)).collect()] {
                listed.sort();
                prop_assert_eq!(&listed, &plain);
            }
            for &each in &plain {
                let kind = usize::from(position.kind_on(each.from));
                prop_assert!(possible.moves[kind] && (each.victim.is_none() || possible.captures[kind]));
                prop_assert!(usize::from(position.kind_after(&rules, each)) == kind || possible.converts[kind]);
            }
            let player = [BoardComputer::Random, BoardComputer::Random, BoardComputer::Greedy][below(3, &mut random)];
            let chosen = player.choose(&rules, &position, &moves, &mut random);
            prop_assert!(plain.contains(&chosen));
            position.play(&rules, chosen);
            board.play(&rules, chosen);
        }
    }
}
