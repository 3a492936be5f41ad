//! The computer players.

use serde::Deserialize;

use super::alpha_beta::search;
use super::moves::Moves;
use super::position::{BoardResult, Position};
use super::rules::{Move, Rules};
use crate::search::{Random, below};

const HONOUR_WEIGHT: i32 = 1000;

/// A computer player. The last three are tree searches with ever larger budgets of positions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub enum BoardComputer {
    Random,
    Greedy,
    Quick,
    Careful,
    Deep,
}

impl BoardComputer {
    /// Chooses one of `moves`, which must not be empty.
    pub fn choose(self, rules: &Rules, at: &Position, moves: &Moves, random: &mut Random) -> Move {
        match self {
            Self::Random => moves.nth(below(moves.count(), random)),
            Self::Greedy => greedy(rules, at, moves, random),
            Self::Quick => search(rules, at, moves, 500, random),
            Self::Careful => search(rules, at, moves, 8000, random),
            Self::Deep => search(rules, at, moves, 200_000, random),
        }
    }
}

/// Plays a game in which the first player has White. Returns its result and its number of moves.
pub fn play(rules: &Rules, players: [BoardComputer; 2], random: &mut Random) -> (BoardResult, u8) {
    let mut position = Position::opening(rules);
    let result = position.play_out(rules, |position, moves| {
        players[position.mover()].choose(rules, position, moves, random)
    });
    (result, position.ply)
}

/// The move that gains the most material. Of equals, it prefers one that approaches an enemy.
fn greedy(rules: &Rules, position: &Position, moves: &Moves, random: &mut Random) -> Move {
    let values = rules.types.map(|piece| piece.weight() + HONOUR_WEIGHT * i32::from(piece.honour));
    let value = |kind: u8| values[usize::from(kind)];
    let own = position.sides[position.mover()];
    let gain = |each: Move| {
        let (before, after) = (position.kind_on(each.from), position.kind_after(rules, each));
        let is_last = || (position.types[usize::from(before)] & own).is_power_of_two();
        let gives_up_honour = before != after && rules.honour == Some(before) && is_last();
        let taken = each.victim.map_or(0, |square| value(position.kind_on(square)));
        taken + value(after) - value(before) - 2 * HONOUR_WEIGHT * i32::from(gives_up_honour)
    };
    let (mut best, mut best_merit, mut ties) = (Move::default(), (i32::MIN, false), 0);
    moves.all().for_each(|each| {
        let gain = gain(each);
        if gain < best_merit.0 {
            return;
        }
        let merit = (gain, position.approaches(each));
        if merit > best_merit {
            (best_merit, ties) = (merit, 0);
        }
        if merit == best_merit {
            ties += 1;
            best = if below(ties, random) == 0 { each } else { best };
        }
    });
    best
}
