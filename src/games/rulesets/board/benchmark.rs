//! Random playouts by both move generators, for timing.

use rand::SeedableRng;
use serde::Serialize;

use super::plain::Board;
use super::position::Position;
use super::rules::Rules;
use crate::game::Clock;
use crate::search::{Random, below};

/// The nanoseconds that a move takes with each move generator.
#[derive(Clone, Copy, Serialize)]
pub struct Playouts {
    pub plain: f64,
    pub bitboards: f64,
}

impl Playouts {
    /// Times both on each game's genes. They take turns, so that a busy machine slows both alike.
    pub fn time(games: &[Vec<i8>], clock: Clock) -> Self {
        let mut totals = [(0.0, 0); 2];
        for (genes, side) in games.iter().flat_map(|genes| [(genes, 0), (genes, 1)]) {
            let start = clock();
            totals[side].1 += playouts(genes, 500, side == 0);
            totals[side].0 += clock() - start;
        }
        let [plain, bitboards] = totals.map(|(seconds, moves)| 1e9 * seconds / moves as f64);
        Self { plain, bitboards }
    }
}

/// Plays random games, and returns their total number of moves.
fn playouts(genes: &[i8], games: u32, plainly: bool) -> u64 {
    let (rules, mut random) = (Rules::new(genes), Random::seed_from_u64(1));
    let (mut played, mut moves) = (0, Vec::new());
    for _ in 0..games {
        if plainly {
            let mut board = Board::opening(&rules);
            while board.find_moves(&rules, &mut moves).is_none() {
                board.play(&rules, moves[below(moves.len(), &mut random)]);
                played += 1;
            }
        } else {
            let mut position = Position::opening(&rules);
            position.play_out(&rules, |_, moves| moves.nth(below(moves.count(), &mut random)));
            played += u64::from(position.ply);
        }
    }
    played
}
