//! Networks that co-evolve until one beats all the others.

use rand::SeedableRng;
use rayon::prelude::*;

use super::moves::Moves;
use super::players::BoardComputer;
use super::position::Position;
use super::rules::{Move, Rules, mirrored};
use crate::games::rulesets::learning::LearningTask;
use crate::games::rulesets::network::{Design, Network, tanh};
use crate::math::bits;
use crate::search::{Random, below};

static DESIGN: Design = Design {
    layers: &[64, 91, 40, 10, 1],
    squash: tanh,
    first_weights: 0.2,
    most_weight: 2.0,
    mutation_chance: 1.0,
    mutation_spread: 0.05,
};
const RIVALS: usize = 5;
const GAMES_AGAINST_RANDOM: u64 = 20;

/// The move after which the board, seen from the mover's side, has the highest value.
fn choose(network: &Network, rules: &Rules, position: &Position, moves: &Moves) -> Move {
    let side = position.mover();
    let input = |square: u8| usize::from(if side == 0 { square } else { mirrored(square) });
    let level = |kind: u8| f32::from(kind + 1) / 6.0;
    let mut inputs = [0.0; 64];
    for (owner, sign) in [(side, 1.0), (1 - side, -1.0)] {
        bits(position.sides[owner])
            .for_each(|square| inputs[input(square)] = sign * level(position.kind_on(square)));
    }
    let before = network.sums(&inputs);
    let value = |each: Move| {
        let mut sums = before;
        for emptied in std::iter::once(each.from).chain(each.victim).map(input) {
            network.change_input(&mut sums, emptied, -inputs[emptied]);
        }
        network.change_input(&mut sums, input(each.to), level(position.kind_after(rules, each)));
        (network.outputs(sums)[0], each)
    };
    moves.all().map(value).max_by(|a, b| a.0.total_cmp(&b.0)).expect("the game is not over").1
}

/// With colours drawn at random. Without a `rival`, against random moves.
fn points(rules: &Rules, own: &Network, rival: Option<&Network>, random: &mut Random) -> f64 {
    let side = below(2, random);
    let finish = Position::opening(rules).play_out(rules, |position, moves| {
        match if position.mover() == side { Some(own) } else { rival } {
            Some(network) => choose(network, rules, position, moves),
            None => BoardComputer::Random.choose(rules, position, moves, random),
        }
    });
    finish.winner.map_or(0.5, |winner| f64::from(winner == side))
}

impl LearningTask for Rules {
    fn design(&self) -> &'static Design {
        &DESIGN
    }

    fn most_generations(&self) -> usize {
        300
    }

    fn marks(&self, class: &[Network], seed: u64) -> Vec<f64> {
        let wins = |(index, own): (usize, &Network)| {
            let mut random = Random::seed_from_u64(seed.wrapping_add(index as u64));
            let mut others: Vec<usize> = (0..class.len()).filter(|&other| other != index).collect();
            let mut game = || {
                let rival = others.swap_remove(below(others.len(), &mut random));
                points(self, own, Some(&class[rival]), &mut random).floor()
            };
            (0..RIVALS).map(|_| game()).sum()
        };
        class.par_iter().with_max_len(1).enumerate().map(wins).collect()
    }

    /// Wins among equals say nothing of skill, so this is its share of the points against random moves.
    fn progress(&self, best: &Network, _: f64, seed: u64) -> f64 {
        let game = |number: u64| {
            points(self, best, None, &mut Random::seed_from_u64(seed.wrapping_add(number)))
        };
        (0..GAMES_AGAINST_RANDOM).into_par_iter().map(game).sum::<f64>()
            / GAMES_AGAINST_RANDOM as f64
    }

    fn is_learnt(&self, class: &[Network], marks: &[f64], _: &[f64], seed: u64) -> bool {
        let mut random = Random::seed_from_u64(seed);
        (0..class.len()).filter(|&index| marks[index] == RIVALS as f64).any(|index| {
            let mut others = (0..class.len()).filter(|&other| other != index);
            others.all(|other| points(self, &class[index], Some(&class[other]), &mut random) == 1.0)
        })
    }
}
