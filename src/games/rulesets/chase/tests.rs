use proptest::prelude::*;
use rand::SeedableRng;

use super::controllers::Policy;
use super::metrics::{challenge, measure};
use super::rules::{AGENT, CELLS, Fate, Rules, START, USABLE_CELLS, distance, is_wall};
use super::sheet::{can_meet, flags, sheet};
use super::world::World;
use crate::games::rulesets::spec::{Controller, digits};
use crate::games::rulesets::{Genre, Ruleset};
use crate::math::bits;
use crate::search::Random;
use crate::testing::cases;

const UP: usize = 0;
const RIGHT: usize = 1;
const DOWN: usize = 2;
const LEFT: usize = 3;

fn rules(counts: [i8; 3], rest: &str) -> Rules {
    Rules::new(&counts.into_iter().chain(digits(rest)).collect::<Vec<_>>())
}

/// A world with added pieces, each given as a colour, a cell and a heading.
fn staged<'a>(rules: &'a Rules, pieces: &[(usize, u8, usize)]) -> World<'a> {
    let mut world = World::new(rules, 1);
    for &(colour, cell, heading) in pieces {
        world.add(colour, cell);
        world.entities.last_mut().unwrap().heading = heading;
    }
    world
}

#[test]
fn the_challenge_formula_gives_its_checks() {
    let values = [10.0, 0.0, 20.0, -10.0].map(|score| format!("{:.3}", challenge(score)));
    assert_eq!(values, ["1.000", "0.368", "0.368", "0.135"]);
    for score in (-2100..2100).map(f64::from) {
        let published =
            (-(10.0 - if score < 0.0 { 20.0 - score } else { score }).abs() / 10.0).exp();
        assert!((challenge(score) / published - 1.0).abs() < 1e-9, "{score}");
    }
}

#[test]
fn an_empty_field_is_walked_for_a_hundred_steps() {
    assert_eq!((0..CELLS).filter(|&cell| !is_wall(cell)).count(), USABLE_CELLS);
    let empty = rules([0; 3], "000 0000 0000 0000 000 000 000 000");
    let expected = [100.0, challenge(0.0), 0.0, 100.0 / 182.0, 0.0];
    assert_eq!(measure(&empty, &Policy::Rules, 10, 1)[..5], expected);
    assert_eq!(flags(&empty), ["It cannot be won: the score cannot pass 0."]);
    let one_meal = rules([1, 0, 0], "000 0001 0000 0000 000 000 +00 000");
    assert_eq!(flags(&one_meal), ["It cannot be won: the score cannot pass 1."]);
    assert!(sheet(&rules([20; 3], "111 0000 0000 0000 000 +++ +++ +++"))[1].text.contains("2000"));
    let deadly = rules([20; 3], "333 0000 0000 0000 111 000 +++ 000");
    assert!(flags(&deadly)[1].starts_with("Death comes early"));
}

#[test]
fn swapping_cells_is_a_collision_and_a_fatal_one_scores_and_is_the_last() {
    let rules = rules([0; 3], "100 0000 0000 0000 100 000 ++0 000");
    let mut world = staged(&rules, &[(0, START + 1, LEFT), (1, START + 1, UP)]);
    world.step(RIGHT);
    assert_eq!((world.score, world.is_over(), world.collisions.len()), (1, true, 1));
}

#[test]
fn blocked_pieces_turn_their_own_way() {
    let rules = rules([0; 3], "120 0000 0000 0000 000 000 000 000");
    let mut world = staged(&rules, &[(0, 13, UP), (1, 5 * 14 + 5, UP)]);
    world.step(DOWN);
    assert_eq!([1, 2].map(|piece| world.entities[piece].cell), [27, 5 * 14 + 4]);
}

#[test]
fn the_rule_based_controller_takes_its_options_in_order() {
    // Red scores but kills, green scores, and blue costs.
    let rules = rules([0; 3], "000 0000 0000 0000 100 000 ++- 000");
    let way = |pieces: &[(usize, u8, usize)]| {
        Policy::Rules.steer(&staged(&rules, pieces), &mut Random::seed_from_u64(1))
    };
    assert_eq!(way(&[]), LEFT);
    assert_eq!(way(&[(1, START + 3, UP), (1, START - 28, UP), (0, START - 1, UP)]), UP);
    assert_eq!(way(&[(2, START - 7, UP), (1, START + 3, UP), (0, START + 2, UP)]), UP);
    let around = [(0, START - 7, UP), (2, START + 2, UP), (0, START - 14, UP), (2, START + 14, UP)];
    assert_eq!(way(&around), RIGHT);
}

#[test]
fn training_makes_a_network_score_more_than_an_untrained_one() {
    use crate::games::rulesets::learning::Trainer;
    let food = rules([20, 0, 0], "000 0001 0000 0000 000 000 +00 000");
    let score = |policy: Policy| policy.mean_score(&food, 50, 99);
    let trained: f64 = (0..8).map(|seed| score(Policy::new(Controller::Neural, &food, seed))).sum();
    let first = |seed| Trainer::new(Box::new(food.clone()), seed).best().clone();
    let untrained: f64 = (0..8).map(|seed| score(Policy::Neural(first(seed)))).sum();
    assert!(trained > 1.5 * untrained, "{trained} {untrained}");
}

#[test]
fn the_sheet_leaves_out_what_cannot_happen() {
    let clauses = sheet(&rules([5, 1, 0], "030 1211 1122 1111 121 +++ +-+ +++"));
    assert_eq!(
        clauses.iter().skip(1).map(|clause| clause.text.as_str()).collect::<Vec<_>>(),
        [
            "5 red, standing still. Touch one: you gain a point and you die.",
            "1 green, wandering at random. Touch one: you lose a point, you are teleported and it is teleported.",
            "When red meets green: you gain a point, the red is teleported and the green vanishes.",
        ]
    );
}

proptest! {
    #![proptest_config(cases(300))]

    #[test]
fn a_play_keeps_its_state_consistent_and_misses_no_collision(seed: u64, harmless: bool) {
        let mut random = Random::seed_from_u64(seed);
        let mut rules = Rules::new(&Ruleset::random(Genre::Chase, &mut random).genes);
        if harmless {
            rules.fates = [[Fate::Nothing; 4]; 4];
        }
        let mut world = World::new(&rules, seed);
        prop_assert!(world.entities[1..].iter().all(|piece| distance(piece.cell, START) >= 3));
        prop_assert!(world.occupants.iter().all(|occupants| occupants.count_ones() <= 1));
        let mut score = 0;
        while !world.is_over() {
            let before = world.entities.clone();
            world.step(Policy::Rules.steer(&world, &mut random));
            let now = &world.entities;
            let mut occupants = [0_u64; CELLS];
            bits(world.alive).for_each(|index| occupants[usize::from(now[usize::from(index)].cell)] |= 1 << index);
            prop_assert!(occupants == world.occupants && now.iter().all(|each| !is_wall(each.cell.into())));
            for collision in &world.collisions {
                let [a, b] = collision.entities.map(|index| now[index].colour);
                prop_assert!(can_meet(&rules, a, b) && b != AGENT);
                score += collision.score;
            }
            if harmless {
                let meets = |&[a, b]: &[usize; 2]| now[a].cell == now[b].cell || (now[a].cell, now[b].cell) == (before[b].cell, before[a].cell);
                let pairs: Vec<_> = (0..now.len()).flat_map(|a| (a + 1..now.len()).map(move |b| [a, b])).filter(meets).collect();
                prop_assert_eq!(world.collisions.iter().map(|each| each.entities).collect::<Vec<_>>(), pairs);
            }
        }
        prop_assert_eq!(score, world.score);
    }
}
