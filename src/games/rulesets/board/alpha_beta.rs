//! Alpha-beta search with iterative deepening. Its budget is in positions and not in seconds, so
//! that a seed fixes its play.

use std::cmp::Reverse;

use super::moves::Moves;
use super::position::Position;
use super::rules::{MAX_MOVES, Move, Rules, TYPES};
use crate::search::{Random, below};

/// A win's value is this less its move number, so that a sooner win is better.
const WIN: i32 = 1_000_000;
/// The factor on a piece's weight, which is 8 to 12. One more legal move than the enemy is worth 1.
const MATERIAL: i32 = 16;
/// An honour piece's extra weight. It is small, as the search sees that losing the last one loses.
const HONOUR: i32 = 10;

/// The lower and upper bounds, alpha and beta, within which a value matters.
type Window = [i32; 2];

struct Search<'a> {
    rules: &'a Rules,
    values: [i32; TYPES],
    positions_left: u32,
}

impl<'a> Search<'a> {
    fn new(rules: &'a Rules, positions: u32) -> Self {
        let weights = rules.types.map(|piece| piece.weight() + HONOUR * i32::from(piece.honour));
        let values = weights.map(|weight| MATERIAL * weight);
        Self { rules, values, positions_left: positions }
    }

    /// The value for the side to move, or `None` once the budget is spent. The enemy had `choices`
    /// legal moves in the position before.
    fn value(
        &mut self,
        position: &Position,
        depth: u8,
        choices: i32,
        window: Window,
    ) -> Option<i32> {
        let [mut alpha, beta] = window;
        self.positions_left = self.positions_left.checked_sub(1)?;
        let mut moves = Moves::default();
        if let Some(result) = position.find_moves(self.rules, &mut moves) {
            let won = WIN - i32::from(position.ply);
            let value = |winner| if winner == position.mover() { won } else { -won };
            return Some(result.winner.map_or(0, value));
        }
        let count = moves.count() as i32;
        if depth == 0 {
            return Some(self.material(position) + count - choices);
        }
        let captures = moves.all().filter(|each| each.victim.is_some());
        for each in captures.chain(moves.all().filter(|each| each.victim.is_none())) {
            let next = position.after(self.rules, each);
            alpha = alpha.max(-self.value(&next, depth - 1, count, [-beta, -alpha])?);
            if alpha >= beta {
                break;
            }
        }
        Some(alpha)
    }

    fn material(&self, position: &Position) -> i32 {
        let count = |board: u64, side: usize| (board & position.sides[side]).count_ones() as i32;
        let lead = |(&board, value): (&u64, i32)| {
            value * (count(board, position.mover()) - count(board, 1 - position.mover()))
        };
        position.types.iter().zip(self.values).map(lead).sum()
    }
}

/// The best of `moves`, which must not be empty, after a search of at most `positions` positions.
pub fn search(
    rules: &Rules,
    position: &Position,
    moves: &Moves,
    positions: u32,
    random: &mut Random,
) -> Move {
    let mut order: Vec<Move> = moves.all().collect();
    (1..order.len()).for_each(|index| order.swap(index, below(index + 1, random)));
    // Of equal moves the first is played, so this order keeps the player from moving aimlessly.
    order.sort_by_cached_key(|&each| Reverse((each.victim.is_some(), position.approaches(each))));
    let mut search = Search::new(rules, positions);
    for depth in (1..=MAX_MOVES - position.ply).take_while(|_| moves.count() > 1) {
        let mut best = -WIN;
        for index in 0..order.len() {
            let (next, choices) = (position.after(rules, order[index]), order.len() as i32);
            // The last depth's best is tried first, so whatever has beaten it can be trusted.
            let Some(reply) = search.value(&next, depth - 1, choices, [-WIN, -best]) else {
                return order[0];
            };
            if -reply > best {
                best = -reply;
                order[..=index].rotate_right(1);
            }
        }
        if best.abs() > WIN / 2 {
            break;
        }
    }
    order[0]
}

/// The side that can force a win within `moves`, and in how many, if `positions` can prove it.
pub fn forced_win(rules: &Rules, moves: u8, positions: u32) -> Option<(usize, u8)> {
    let (mut search, opening) = (Search::new(rules, positions), Position::opening(rules));
    // Only forced wins matter here, so the windows can be as narrow as possible.
    let windows = [[WIN / 2, WIN / 2 + 1], [-WIN / 2 - 1, -WIN / 2]];
    for depth in 0..=moves {
        let [white, black] = [0, 1].map(|side| search.value(&opening, depth, 0, windows[side]));
        if white? > WIN / 2 || black? < -WIN / 2 {
            return Some((usize::from(white? <= WIN / 2), depth));
        }
    }
    None
}
