//! Alpha-beta search that deepens until it has looked at so many positions. It counts them and not
//! seconds, so a seed fixes its play.

use std::cmp::Reverse;

use super::moves::Moves;
use super::players::{approaches, weight};
use super::position::Position;
use super::rules::{MOST_MOVES, Move, Rules, TYPES};
use crate::search::{Random, below};

/// Less the move on which it comes, so that the sooner win is the better.
const WIN: i32 = 1_000_000;
/// A move more than the foe has is worth 1, and a piece 8 to 12 times this.
const MATERIAL: i32 = 16;
/// On top of its other weight. Losing the last one is a loss, which the search sees for itself.
const HONOUR: i32 = 10;

struct Search<'a> {
    rules: &'a Rules,
    worths: [i32; TYPES],
    positions_left: u32,
}

impl<'a> Search<'a> {
    fn new(rules: &'a Rules, positions: u32) -> Self {
        let worths =
            rules.types.map(|piece| MATERIAL * (weight(&piece) + HONOUR * i32::from(piece.honour)));
        Self { rules, worths, positions_left: positions }
    }

    /// For the side to move, who faced `foes_moves` on the move before. Nothing, once the budget is spent.
    fn value(
        &mut self,
        position: &Position,
        depth: u8,
        foes_moves: i32,
        [mut least, most]: [i32; 2],
    ) -> Option<i32> {
        self.positions_left = self.positions_left.checked_sub(1)?;
        let mut moves = Moves::default();
        if let Some(finish) = position.survey(self.rules, &mut moves) {
            let won = WIN - i32::from(position.ply);
            return Some(
                finish.winner.map_or(0, |side| if side == position.mover() { won } else { -won }),
            );
        }
        let count = moves.count() as i32;
        if depth == 0 {
            return Some(self.material(position) + count - foes_moves);
        }
        let captures = moves.all().filter(|each| each.victim.is_some());
        for each in captures.chain(moves.all().filter(|each| each.victim.is_none())) {
            least = least.max(self.after(position, each, depth, count, [least, most])?);
            if least >= most {
                break;
            }
        }
        Some(least)
    }

    fn after(
        &mut self,
        position: &Position,
        chosen: Move,
        depth: u8,
        choices: i32,
        [least, most]: [i32; 2],
    ) -> Option<i32> {
        let mut next = *position;
        next.play(self.rules, chosen);
        self.value(&next, depth - 1, choices, [-most, -least]).map(|value| -value)
    }

    fn material(&self, position: &Position) -> i32 {
        let count = |board: u64, side: usize| (board & position.sides[side]).count_ones() as i32;
        let lead = |(&board, worth): (&u64, i32)| {
            worth * (count(board, position.mover()) - count(board, 1 - position.mover()))
        };
        position.types.iter().zip(self.worths).map(lead).sum()
    }
}

/// There must be a move.
pub fn choose(
    rules: &Rules,
    position: &Position,
    moves: &Moves,
    positions: u32,
    random: &mut Random,
) -> Move {
    let mut order: Vec<Move> = moves.all().collect();
    (1..order.len()).for_each(|index| order.swap(index, below(index + 1, random)));
    // The first of equals is played, so this is what keeps it from shuffling about.
    order.sort_by_cached_key(|&each| Reverse((each.victim.is_some(), approaches(position, each))));
    let mut search = Search::new(rules, positions);
    for depth in (1..=MOST_MOVES - position.ply).take_while(|_| moves.count() > 1) {
        let mut best = -WIN;
        for index in 0..order.len() {
            // The last depth's best is tried first, so whatever has beaten it since can be trusted.
            let Some(value) =
                search.after(position, order[index], depth, order.len() as i32, [best, WIN])
            else {
                return order[0];
            };
            if value > best {
                best = value;
                order[..=index].rotate_right(1);
            }
        }
        if best.abs() > WIN / 2 {
            break;
        }
    }
    order[0]
}

/// The side that can force a win within so many moves, and in how many, as far as `positions` show.
pub fn forced_win(rules: &Rules, moves: u8, positions: u32) -> Option<(usize, u8)> {
    let (mut search, opening) = (Search::new(rules, positions), Position::opening(rules));
    // Only wins count, so all else is the same, and the windows can be narrow.
    let windows = [[WIN / 2, WIN / 2 + 1], [-WIN / 2 - 1, -WIN / 2]];
    for depth in 0..=moves {
        let [white, black] = [0, 1].map(|side| search.value(&opening, depth, 0, windows[side]));
        if white? > WIN / 2 || black? < -WIN / 2 {
            return Some((usize::from(white? <= WIN / 2), depth));
        }
    }
    None
}
