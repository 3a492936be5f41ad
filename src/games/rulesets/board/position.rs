//! A position as bitboards, with one bit for each square.

use serde::Serialize;

use super::moves::Moves;
use super::rules::{MOST_MOVES, Move, Rules, TYPES, is_farthest_row, mirrored};

#[derive(Clone, Copy, Debug)]
pub struct Position {
    /// White's pieces, and Black's.
    pub sides: [u64; 2],
    pub types: [u64; TYPES],
    /// The type on each square that has a piece.
    pub kinds: [u8; 64],
    pub ply: u8,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub enum Cause {
    Honour,
    NoMove,
    Draw,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Finish {
    pub winner: Option<usize>,
    pub cause: Cause,
}

impl Position {
    pub fn opening(rules: &Rules) -> Self {
        let mut position = Self { sides: [0; 2], types: [0; TYPES], kinds: [0; 64], ply: 0 };
        for (square, kind) in
            (0..).zip(rules.placement).filter_map(|(square, kind)| Some((square, kind?)))
        {
            position.put(square, 0, kind);
            position.put(mirrored(square), 1, kind);
        }
        position
    }

    /// The side to move.
    pub fn mover(&self) -> usize {
        usize::from(self.ply & 1)
    }

    pub fn kind_on(&self, square: u8) -> u8 {
        self.kinds[usize::from(square & 63)]
    }

    /// What the piece is once it has made the move.
    pub fn kind_after(&self, rules: &Rules, Move { from, to, .. }: Move) -> u8 {
        let kind = self.kind_on(from);
        if is_farthest_row(to, self.mover()) {
            rules.types[usize::from(kind)].becomes
        } else {
            kind
        }
    }

    pub fn play(&mut self, rules: &Rules, chosen: Move) {
        let (side, kind) = (self.mover(), self.kind_after(rules, chosen));
        self.lift(chosen.from, side);
        if let Some(victim) = chosen.victim {
            self.lift(victim, 1 - side);
        }
        self.put(chosen.to, side, kind);
        self.ply += 1;
    }

    pub fn has_honour(&self, rules: &Rules, side: usize) -> bool {
        rules.honour.is_none_or(|kind| self.types[usize::from(kind)] & self.sides[side] != 0)
    }

    /// Fills `moves` with the legal ones, or says how the game has ended.
    pub fn survey(&self, rules: &Rules, moves: &mut Moves) -> Option<Finish> {
        let mover = self.mover();
        // A move that takes the foe's last honour piece wins, even if it gives up its own.
        if let Some(loser) =
            [mover, 1 - mover].into_iter().find(|&side| !self.has_honour(rules, side))
        {
            return Some(Finish { winner: Some(1 - loser), cause: Cause::Honour });
        }
        if self.ply >= MOST_MOVES {
            return Some(Finish { winner: None, cause: Cause::Draw });
        }
        moves.find(rules, self);
        (moves.count() == 0).then_some(Finish { winner: Some(1 - mover), cause: Cause::NoMove })
    }

    /// Plays on to the end, with the moves that `choose` picks.
    pub fn play_out(
        &mut self,
        rules: &Rules,
        mut choose: impl FnMut(&Self, &Moves) -> Move,
    ) -> Finish {
        let mut moves = Moves::default();
        loop {
            if let Some(finish) = self.survey(rules, &mut moves) {
                return finish;
            }
            self.play(rules, choose(self, &moves));
        }
    }

    fn put(&mut self, square: u8, side: usize, kind: u8) {
        self.sides[side] |= 1 << square;
        self.types[usize::from(kind)] |= 1 << square;
        self.kinds[usize::from(square & 63)] = kind;
    }

    fn lift(&mut self, square: u8, side: usize) {
        self.sides[side] &= !(1 << square);
        self.types[usize::from(self.kind_on(square))] &= !(1 << square);
    }
}
