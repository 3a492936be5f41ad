//! A position as bitboards, with one bit for each square.

use serde::Serialize;

use super::moves::Moves;
use super::rules::{MAX_MOVES, Move, Rules, TYPES, is_farthest_row, mirrored};

/// The state of a board game.
#[derive(Clone, Copy, Debug)]
pub struct Position {
    /// White's pieces, and Black's.
    pub sides: [u64; 2],
    pub types: [u64; TYPES],
    /// The type on each square that has a piece.
    pub kinds: [u8; 64],
    pub ply: u8,
}

/// Why a game ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub enum Cause {
    Honour,
    NoMove,
    Draw,
}

/// How a game ended. A side is 0 for White and 1 for Black.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct BoardResult {
    pub winner: Option<usize>,
    pub cause: Cause,
}

impl BoardResult {
    /// 1 for a win, a half for a draw and 0 for a loss.
    pub fn points(self, side: usize) -> f64 {
        self.winner.map_or(0.5, |winner| f64::from(winner == side))
    }
}

impl Position {
    pub fn opening(rules: &Rules) -> Self {
        let mut position = Self { sides: [0; 2], types: [0; TYPES], kinds: [0; 64], ply: 0 };
        for (square, kind) in rules.pieces() {
            position.put(square, 0, kind);
            position.put(mirrored(square), 1, kind);
        }
        position
    }

    /// The side to move.
    pub fn mover(&self) -> usize {
        usize::from(self.ply & 1)
    }

    pub fn occupied(&self) -> u64 {
        self.sides[0] | self.sides[1]
    }

    pub fn kind_on(&self, square: u8) -> u8 {
        self.kinds[usize::from(square & 63)]
    }

    /// The piece's type once it has made the move.
    pub fn kind_after(&self, rules: &Rules, Move { from, to, .. }: Move) -> u8 {
        let (kind, converts) = (self.kind_on(from), is_farthest_row(to, self.mover()));
        if converts { rules.types[usize::from(kind)].becomes } else { kind }
    }

    pub fn after(mut self, rules: &Rules, chosen: Move) -> Self {
        self.play(rules, chosen);
        self
    }

    pub fn play(&mut self, rules: &Rules, chosen: Move) {
        let (side, kind) = (self.mover(), self.kind_after(rules, chosen));
        self.remove(chosen.from, side);
        if let Some(victim) = chosen.victim {
            self.remove(victim, 1 - side);
        }
        self.put(chosen.to, side, kind);
        self.ply += 1;
    }

    /// Whether the piece ends nearer to its nearest enemy than it began.
    pub fn approaches(&self, Move { from, to, victim, .. }: Move) -> bool {
        let enemies = self.sides[1 - self.mover()];
        distance(to, enemies & !victim.map_or(0, |square| 1 << square)) < distance(from, enemies)
    }

    /// Fills `moves` with the legal ones, or says how the game has ended.
    pub fn find_moves(&self, rules: &Rules, moves: &mut Moves) -> Option<BoardResult> {
        let mover = self.mover();
        let has_lost = |&side: &usize| {
            rules.honour.is_some_and(|kind| self.types[usize::from(kind)] & self.sides[side] == 0)
        };
        // A move that takes the enemy's last honour piece wins, even if it gives up its own.
        if let Some(loser) = [mover, 1 - mover].into_iter().find(has_lost) {
            return Some(BoardResult { winner: Some(1 - loser), cause: Cause::Honour });
        }
        if self.ply >= MAX_MOVES {
            return Some(BoardResult { winner: None, cause: Cause::Draw });
        }
        moves.find(rules, mover, &self.sides, &self.types);
        (moves.count() == 0)
            .then_some(BoardResult { winner: Some(1 - mover), cause: Cause::NoMove })
    }

    /// Plays on to the end, with the moves that `choose` picks.
    pub fn play_out(
        &mut self,
        rules: &Rules,
        mut choose: impl FnMut(&Self, &Moves) -> Move,
    ) -> BoardResult {
        let mut moves = Moves::default();
        loop {
            if let Some(result) = self.find_moves(rules, &mut moves) {
                return result;
            }
            self.play(rules, choose(self, &moves));
        }
    }

    fn put(&mut self, square: u8, side: usize, kind: u8) {
        self.sides[side] |= 1 << square;
        self.types[usize::from(kind)] |= 1 << square;
        self.kinds[usize::from(square & 63)] = kind;
    }

    fn remove(&mut self, square: u8, side: usize) {
        self.sides[side] &= !(1 << square);
        self.types[usize::from(self.kind_on(square))] &= !(1 << square);
    }
}

/// A king's steps from `square` to the nearest of `targets`, or 8 if there are none.
fn distance(square: u8, targets: u64) -> usize {
    let grown = |&area: &u64| {
        let wide = area | (area << 1 & 0xfefe_fefe_fefe_fefe) | (area >> 1 & 0x7f7f_7f7f_7f7f_7f7f);
        Some(wide | wide << 8 | wide >> 8)
    };
    let areas = std::iter::successors(Some(1 << square), grown);
    areas.take(8).take_while(|area| area & targets == 0).count()
}
