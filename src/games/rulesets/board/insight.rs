//! What tree search shows about a game, and the published metrics miss.

use rand::SeedableRng;
use rayon::prelude::*;
use serde::Serialize;

use super::alpha_beta::forced_win;
use super::players::BoardComputer::{self, Careful, Greedy, Quick};
use super::players::play;
use super::rules::Rules;
use crate::search::Random;

/// A game is flagged if it is decided within this many moves, counting both sides.
const FIRST_MOVES: u8 = 8;
const PROOF_POSITIONS: u32 = 300_000;
const WINNING_TRIES: u64 = 10;

/// Statistics from games between tree searches. A share's standard error is at most 0.5 ÷ √games.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Insight {
    pub games: u32,
    /// White's share of the points between two quick searches, a draw being half a win.
    pub first_player: f64,
    pub draws: f64,
    pub moves: f64,
    /// The careful search's share of the points against the quick one, with 16 times its budget.
    pub longer_thinking: f64,
    /// The careful search's wins against the greedy player.
    pub wins_against_greedy: u32,
    pub losses_to_greedy: u32,
}

impl Insight {
    pub const DEFAULT_GAMES: u32 = 40;

    pub fn of(genes: &[i8], games: u32, seed: u64) -> Self {
        let rules = Rules::new(genes);
        // Each game's points for `first`, and its length. Unequal players alternate colours.
        let series = |first: BoardComputer, second: BoardComputer| -> Vec<(f64, f64)> {
            let game = |number: u32| {
                let side = if first == second { 0 } else { number as usize % 2 };
                let mut players = [second; 2];
                players[side] = first;
                let mut random = Random::seed_from_u64(seed.rotate_left(32) ^ u64::from(number));
                let (result, moves) = play(&rules, players, &mut random);
                (result.points(side), moves.into())
            };
            (0..games).into_par_iter().map(game).collect()
        };
        let mean = |results: &[(f64, f64)], value: fn(&(f64, f64)) -> f64| {
            results.iter().map(value).sum::<f64>() / f64::from(games)
        };
        let (even, uneven) = (series(Quick, Quick), series(Careful, Greedy));
        let times = |points: f64| uneven.iter().filter(|result| result.0 == points).count() as u32;
        Self {
            games,
            first_player: mean(&even, |result| result.0),
            draws: mean(&even, |result| f64::from(result.0 == 0.5)),
            moves: mean(&even, |result| result.1),
            longer_thinking: mean(&series(Careful, Quick), |result| result.0),
            wins_against_greedy: times(1.0),
            losses_to_greedy: times(0.0),
        }
    }

    /// Whether the game is fair, mostly decided, not over at once, and rewards longer thinking.
    pub fn is_good(&self) -> bool {
        (0.35..=0.65).contains(&self.first_player)
            && self.draws <= 0.3
            && self.moves >= 20.0
            && self.longer_thinking >= 0.6
    }
}

/// Reasons why the game may not be worth playing.
pub fn flags(rules: &Rules) -> Vec<String> {
    if let Some((side, moves)) = forced_win(rules, FIRST_MOVES, PROOF_POSITIONS) {
        let winner = ["White", "Black"][side];
        let start = "It is over before it starts: White has no move.".to_owned();
        let forced = format!("{winner} can force a win by move {moves}");
        let early = format!("It is decided in the first moves: {forced}.");
        return vec![if moves == 0 { start } else { early }];
    }
    let is_won = |players: [BoardComputer; 2]| {
        (0..WINNING_TRIES)
            .any(|seed| play(rules, players, &mut Random::seed_from_u64(seed)).0.winner.is_some())
    };
    let weak = BoardComputer::Random;
    if [[Greedy, weak], [Careful, weak], [weak, Careful]].into_iter().any(is_won) {
        return Vec::new();
    }
    vec!["It seems that it cannot be won: even tree search only draws against random moves.".into()]
}
