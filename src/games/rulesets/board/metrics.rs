//! The four published metrics.

use rand::SeedableRng;

use super::players::{BoardComputer, play};
use super::position::Position;
use super::rules::Rules;
use crate::games::rulesets::spec::Figures;
use crate::math::bits;
use crate::search::Random;

pub fn measure(rules: &Rules, plays: u32, seed: u64) -> Figures {
    let mut random = Random::seed_from_u64(seed);
    let mut sums = Figures::default();
    for number in 0..plays as usize {
        let (greedy, mut players) = (number % 2, [BoardComputer::Random; 2]);
        players[greedy] = BoardComputer::Greedy;
        let intelligence = f64::from(play(rules, players, &mut random).0.winner == Some(greedy));
        let Playout { moves, dynamism, arrivals, visited } = Playout::of(rules, &mut random);
        let figures = [
            duration(moves),
            intelligence,
            dynamism,
            f64::from(arrivals) / 64.0,
            moves.into(),
            f64::from(visited.count_ones()) / 64.0,
        ];
        sums.iter_mut().zip(figures).for_each(|(sum, figure)| *sum += figure);
    }
    sums.map(|sum| sum / f64::from(plays))
}

pub fn duration(moves: u8) -> f64 {
    match moves {
        41..=60 => 1.0,
        31..=70 => 0.8,
        21..=80 => 0.5,
        11..=90 => 0.2,
        _ => 0.0,
    }
}

/// A game between random players.
struct Playout {
    moves: u8,
    dynamism: f64,
    arrivals: u32,
    visited: u64,
}

impl Playout {
    fn of(rules: &Rules, random: &mut Random) -> Self {
        let mut position = Position::opening(rules);
        let pieces = (position.sides[0] | position.sides[1]).count_ones();
        // By the square that each piece is on.
        let mut changes = [0_u8; 64];
        let (mut activity, mut arrivals, mut visited) = (0.0, 0, 0_u64);
        position.play_out(rules, |position, moves| {
            let chosen = BoardComputer::Random.choose(rules, position, moves, random);
            if let Some(victim) = chosen.victim {
                activity += f64::from(changes[usize::from(victim)]) / f64::from(position.ply + 1);
            }
            changes[usize::from(chosen.to)] = changes[usize::from(chosen.from)] + 1;
            chosen
                .arrivals()
                .for_each(|square| (arrivals, visited) = (arrivals + 1, visited | 1 << square));
            chosen
        });
        let survivors = bits(position.sides[0] | position.sides[1])
            .map(|square| f64::from(changes[usize::from(square)]));
        activity += survivors.sum::<f64>() / f64::from(position.ply.max(1));
        Self {
            moves: position.ply,
            dynamism: activity / f64::from(pieces.max(1)),
            arrivals,
            visited,
        }
    }
}
