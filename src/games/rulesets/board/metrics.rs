//! Halim and Baig's four metrics of a board game.

use rand::SeedableRng;

use super::players::{BoardComputer, play};
use super::position::Position;
use super::rules::Rules;
use crate::games::rulesets::spec::Metrics;
use crate::math::bits;
use crate::search::Random;

pub fn measure(rules: &Rules, plays: u32, seed: u64) -> Metrics {
    let mut random = Random::seed_from_u64(seed);
    let mut sums = Metrics::default();
    for number in 0..plays as usize {
        let (greedy, mut players) = (number % 2, [BoardComputer::Random; 2]);
        players[greedy] = BoardComputer::Greedy;
        let intelligence = f64::from(play(rules, players, &mut random).0.winner == Some(greedy));
        let metrics = random_playout(rules, intelligence, &mut random);
        sums.iter_mut().zip(metrics).for_each(|(sum, value)| *sum += value);
    }
    sums.map(|sum| sum / f64::from(plays))
}

/// The duration metric of one game, which is highest for about fifty moves.
pub fn duration(moves: u8) -> f64 {
    match moves {
        41..=60 => 1.0,
        31..=70 => 0.8,
        21..=80 => 0.5,
        11..=90 => 0.2,
        _ => 0.0,
    }
}

/// Plays a game between random players, which gives all the metrics but `intelligence`.
fn random_playout(rules: &Rules, intelligence: f64, random: &mut Random) -> Metrics {
    let mut position = Position::opening(rules);
    let pieces = position.occupied().count_ones();
    // How often the piece on each square has moved.
    let mut changes = [0_u8; 64];
    let (mut activity, mut arrivals, mut visited) = (0.0, 0_u32, 0_u64);
    position.play_out(rules, |position, moves| {
        let chosen = BoardComputer::Random.choose(rules, position, moves, random);
        if let Some(victim) = chosen.victim {
            activity += f64::from(changes[usize::from(victim)]) / f64::from(position.ply + 1);
        }
        changes[usize::from(chosen.to)] = changes[usize::from(chosen.from)] + 1;
        chosen.arrivals().for_each(|at| (arrivals, visited) = (arrivals + 1, visited | 1 << at));
        chosen
    });
    let survivors = bits(position.occupied()).map(|at| f64::from(changes[usize::from(at)]));
    activity += survivors.sum::<f64>() / f64::from(position.ply.max(1));
    let dynamism = activity / f64::from(pieces.max(1));
    let [usability, visited] = [arrivals, visited.count_ones()].map(|n| f64::from(n) / 64.0);
    [duration(position.ply), intelligence, dynamism, usability, position.ply.into(), visited]
}
