//! The computer players.

use serde::Deserialize;

use super::moves::Moves;
use super::position::{Finish, Position};
use super::rules::{Move, Movement, PieceType, Rules};
use super::tree;
use crate::search::{Random, below};

const HONOUR_WEIGHT: i32 = 1000;

/// The tree searches are by how many positions they may look at for a move.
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
    /// There must be a move.
    pub fn choose(
        self,
        rules: &Rules,
        position: &Position,
        moves: &Moves,
        random: &mut Random,
    ) -> Move {
        match self {
            Self::Random => moves.nth(below(moves.count(), random)),
            Self::Greedy => greedy(rules, position, moves, random),
            Self::Quick => tree::choose(rules, position, moves, 500, random),
            Self::Careful => tree::choose(rules, position, moves, 8000, random),
            Self::Deep => tree::choose(rules, position, moves, 200_000, random),
        }
    }
}

/// White is the first.
pub fn play(rules: &Rules, players: [BoardComputer; 2], random: &mut Random) -> (Finish, u8) {
    let mut position = Position::opening(rules);
    let finish = position.play_out(rules, |position, moves| {
        players[position.mover()].choose(rules, position, moves, random)
    });
    (finish, position.ply)
}

/// As published, but for honour.
pub fn weight(piece: &PieceType) -> i32 {
    let moving = match piece.movement {
        Movement::Any => 8,
        Movement::Diagonal | Movement::Straight => 7,
        Movement::DiagonalForward | Movement::StraightForward => 6,
        Movement::Leap => 5,
    };
    moving + if piece.jumps { 3 } else { 4 }
}

fn greedy(rules: &Rules, position: &Position, moves: &Moves, random: &mut Random) -> Move {
    let worths = rules.types.map(|piece| weight(&piece) + HONOUR_WEIGHT * i32::from(piece.honour));
    let worth = |kind: u8| worths[usize::from(kind)];
    let own = position.sides[position.mover()];
    let gain = |each: Move| {
        let (before, after) = (position.kind_on(each.from), position.kind_after(rules, each));
        let is_last = || (position.types[usize::from(before)] & own).is_power_of_two();
        let gives_up_honour = before != after && rules.honour == Some(before) && is_last();
        let taken = each.victim.map_or(0, |square| worth(position.kind_on(square)));
        taken + worth(after) - worth(before) - 2 * HONOUR_WEIGHT * i32::from(gives_up_honour)
    };
    let (mut best, mut most, mut ties) = (Move::default(), (i32::MIN, false), 0);
    moves.all().for_each(|each| {
        let gain = gain(each);
        if gain < most.0 {
            return;
        }
        let merit = (gain, approaches(position, each));
        if merit > most {
            (most, ties) = (merit, 0);
        }
        if merit == most {
            ties += 1;
            best = if below(ties, random) == 0 { each } else { best };
        }
    });
    best
}

/// Whether the piece ends nearer to its nearest foe than it began.
pub fn approaches(position: &Position, Move { from, to, victim, .. }: Move) -> bool {
    /// In king's steps; 8 where there is no foe.
    fn distance(square: u8, foes: u64) -> usize {
        let grown = |&area: &u64| {
            let wide =
                area | (area << 1 & 0xfefe_fefe_fefe_fefe) | (area >> 1 & 0x7f7f_7f7f_7f7f_7f7f);
            Some(wide | wide << 8 | wide >> 8)
        };
        std::iter::successors(Some(1 << square), grown)
            .take(8)
            .take_while(|area| area & foes == 0)
            .count()
    }
    let foes = position.sides[1 - position.mover()];
    distance(to, foes & !victim.map_or(0, |square| 1 << square)) < distance(from, foes)
}
