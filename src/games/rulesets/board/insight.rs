//! What tree search shows about a game, and the published metrics miss.

use rand::SeedableRng;
use rayon::prelude::*;
use serde::Serialize;

use super::players::{BoardComputer, play};
use super::rules::Rules;
use super::tree::forced_win;
use crate::search::Random;

/// A game that is decided within so many moves, by both sides together, is flagged.
const FIRST_MOVES: u8 = 8;
const PROOF_POSITIONS: u32 = 300_000;
const WINNING_TRIES: u64 = 10;

/// Each share is of so many games, and has a standard error of at most 0.5 ÷ √games.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Insight {
    pub games: u32,
    /// White's share of the points between two quick searches, a draw being half a win.
    pub first_player: f64,
    pub draws: f64,
    pub moves: f64,
    /// The share of the points that sixteen times the thinking takes from a quick search.
    pub longer_thinking: f64,
    /// That longer search against the greedy player.
    pub wins_against_greedy: u32,
    pub losses_to_greedy: u32,
}

impl Insight {
    pub const USUAL_GAMES: u32 = 40;

    pub fn of(genes: &[i8], games: u32, seed: u64) -> Self {
        let rules = Rules::new(genes);
        // The first player's points and the moves, in each game. It changes colour if they differ.
        let series = |first: BoardComputer, second: BoardComputer| -> Vec<(f64, f64)> {
            let game = |number: u32| {
                let side = if first == second { 0 } else { number as usize % 2 };
                let mut players = [second; 2];
                players[side] = first;
                let (finish, moves) = play(
                    &rules,
                    players,
                    &mut Random::seed_from_u64(seed.rotate_left(32) ^ u64::from(number)),
                );
                (finish.winner.map_or(0.5, |winner| f64::from(winner == side)), moves.into())
            };
            (0..games).into_par_iter().map(game).collect()
        };
        let mean = |results: &[(f64, f64)], figure: fn(&(f64, f64)) -> f64| {
            results.iter().map(figure).sum::<f64>() / f64::from(games)
        };
        let (even, uneven) = (
            series(BoardComputer::Quick, BoardComputer::Quick),
            series(BoardComputer::Careful, BoardComputer::Greedy),
        );
        let times = |points: f64| uneven.iter().filter(|result| result.0 == points).count() as u32;
        Self {
            games,
            first_player: mean(&even, |result| result.0),
            draws: mean(&even, |result| f64::from(result.0 == 0.5)),
            moves: mean(&even, |result| result.1),
            longer_thinking: mean(
                &series(BoardComputer::Careful, BoardComputer::Quick),
                |result| result.0,
            ),
            wins_against_greedy: times(1.0),
            losses_to_greedy: times(0.0),
        }
    }

    /// Fair, mostly decided, not over at once, and better played by thinking.
    pub fn is_good(&self) -> bool {
        (0.35..=0.65).contains(&self.first_player)
            && self.draws <= 0.3
            && self.moves >= 20.0
            && self.longer_thinking >= 0.6
    }
}

pub fn flags(rules: &Rules) -> Vec<String> {
    if let Some((side, moves)) = forced_win(rules, FIRST_MOVES, PROOF_POSITIONS) {
        let winner = ["White", "Black"][side];
        return vec![match moves {
            0 => "It is over before it starts: White has no move.".to_owned(),
            _ => format!(
                "It is decided in the first moves: {winner} can force a win by move {moves}."
            ),
        }];
    }
    let is_won = |players: [BoardComputer; 2]| {
        (0..WINNING_TRIES)
            .any(|seed| play(rules, players, &mut Random::seed_from_u64(seed)).0.winner.is_some())
    };
    let searching = [
        [BoardComputer::Greedy, BoardComputer::Random],
        [BoardComputer::Careful, BoardComputer::Random],
        [BoardComputer::Random, BoardComputer::Careful],
    ];
    if searching.into_iter().any(is_won) {
        return Vec::new();
    }
    vec![
        "It seems that it cannot be won: even tree search only draws against random moves."
            .to_owned(),
    ]
}
