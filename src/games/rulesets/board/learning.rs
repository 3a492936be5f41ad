//! Learning a board game: networks co-evolve until one beats all the others.

use rand::SeedableRng;
use rayon::prelude::*;

use super::moves::Moves;
use super::players::BoardComputer;
use super::position::Position;
use super::rules::{Move, Rules, mirrored};
use crate::games::rulesets::learning::LearningTask;
use crate::games::rulesets::network::{Network, NetworkConfig, tanh};
use crate::math::bits;
use crate::search::{Random, below};

static CONFIG: NetworkConfig = NetworkConfig {
    layers: &[64, 91, 40, 10, 1],
    activation: tanh,
    initial_weight: 0.2,
    max_weight: 2.0,
    mutation_chance: 1.0,
    mutation_sd: 0.05,
};
const OPPONENTS: usize = 5;
const TEST_GAMES: u64 = 20;

/// The move after which the board, seen from the mover's side, has the highest value.
fn choose(network: &Network, rules: &Rules, position: &Position, moves: &Moves) -> Move {
    let side = position.mover();
    let input = |square: u8| usize::from(if side == 0 { square } else { mirrored(square) });
    let level = |kind: u8| f32::from(kind + 1) / 6.0;
    let mut inputs = [0.0; 64];
    for (owner, sign) in [(side, 1.0), (1 - side, -1.0)] {
        for square in bits(position.sides[owner]) {
            inputs[input(square)] = sign * level(position.kind_on(square));
        }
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

/// The points of `own` in one game, with a random colour. With no `opponent` it faces random moves.
fn points(rules: &Rules, own: &Network, opponent: Option<&Network>, random: &mut Random) -> f64 {
    let side = below(2, random);
    let result = Position::opening(rules).play_out(rules, |position, moves| {
        match if position.mover() == side { Some(own) } else { opponent } {
            Some(network) => choose(network, rules, position, moves),
            None => BoardComputer::Random.choose(rules, position, moves, random),
        }
    });
    result.points(side)
}

impl LearningTask for Rules {
    fn config(&self) -> &'static NetworkConfig {
        &CONFIG
    }

    fn max_generations(&self) -> usize {
        300
    }

    fn fitnesses(&self, population: &[Network], seed: u64) -> Vec<f64> {
        let wins = |(index, own): (usize, &Network)| {
            let mut random = Random::seed_from_u64(seed.wrapping_add(index as u64));
            let mut others: Vec<usize> =
                (0..population.len()).filter(|&other| other != index).collect();
            let mut game = || {
                let opponent = others.swap_remove(below(others.len(), &mut random));
                points(self, own, Some(&population[opponent]), &mut random).floor()
            };
            (0..OPPONENTS).map(|_| game()).sum()
        };
        population.par_iter().with_max_len(1).enumerate().map(wins).collect()
    }

    /// Wins among equals do not show skill, so this is the share of points against random moves.
    fn progress(&self, best: &Network, _: f64, seed: u64) -> f64 {
        let rng = |number: u64| Random::seed_from_u64(seed.wrapping_add(number));
        let game = |number| points(self, best, None, &mut rng(number));
        (0..TEST_GAMES).into_par_iter().map(game).sum::<f64>() / TEST_GAMES as f64
    }

    fn is_learnt(&self, population: &[Network], fitnesses: &[f64], _: &[f64], seed: u64) -> bool {
        let mut random = Random::seed_from_u64(seed);
        (0..population.len()).filter(|&index| fitnesses[index] == OPPONENTS as f64).any(|index| {
            let mut others = (0..population.len()).filter(|&other| other != index);
            let own = &population[index];
            others.all(|other| points(self, own, Some(&population[other]), &mut random) == 1.0)
        })
    }
}
