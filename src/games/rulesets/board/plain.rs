//! The rules square by square, to test and time the bitboards against. Read these first.

use super::rules::{MAX_MOVES, Move, Rules, beyond, is_farthest_row, mirrored};

/// A position as an array of squares.
pub struct Board {
    /// Each piece's side and type.
    pub squares: [Option<(usize, u8)>; 64],
    ply: u8,
    /// How many honour pieces each side has.
    honour_pieces: [u8; 2],
}

impl Board {
    pub fn opening(rules: &Rules) -> Self {
        let mut squares = [None; 64];
        for (square, kind) in (0..).zip(rules.placement) {
            squares[usize::from(square)] = kind.map(|kind| (0, kind));
            squares[usize::from(mirrored(square))] = kind.map(|kind| (1, kind));
        }
        let honour_pieces =
            rules.placement.iter().filter(|&&kind| kind.is_some() && kind == rules.honour).count();
        Self { squares, ply: 0, honour_pieces: [honour_pieces as u8; 2] }
    }

    /// Fills `moves` with the legal ones. If the game is over, gives its winner, if any.
    pub fn find_moves(&self, rules: &Rules, moves: &mut Vec<Move>) -> Option<Option<usize>> {
        let side = usize::from(self.ply % 2);
        let has_lost = |&side: &usize| rules.honour.is_some() && self.honour_pieces[side] == 0;
        if let Some(loser) = [side, 1 - side].into_iter().find(has_lost) {
            return Some(Some(1 - loser));
        }
        if self.ply >= MAX_MOVES {
            return Some(None);
        }
        moves.clear();
        for (from, piece) in (0..).zip(self.squares) {
            if let Some((_, kind)) = piece.filter(|&(owner, _)| owner == side) {
                self.add_moves(rules, from, kind, moves);
            }
        }
        if rules.must_capture && moves.iter().any(|each| each.victim.is_some()) {
            moves.retain(|each| each.victim.is_some());
        }
        moves.is_empty().then_some(Some(1 - side))
    }

    fn add_moves(&self, rules: &Rules, from: u8, kind: u8, moves: &mut Vec<Move>) {
        let (side, piece) = (usize::from(self.ply % 2), rules.types[usize::from(kind)]);
        for &vector in piece.movement.vectors() {
            let mut at = from;
            while let Some(next) = beyond(at, vector, side) {
                let step = next as i8 - at as i8;
                match self.squares[usize::from(next)] {
                    None => moves.push(Move { from, to: next, victim: None, step }),
                    Some((owner, _)) if owner == side => break,
                    Some(_) => {
                        let is_empty = |&square: &u8| self.squares[usize::from(square)].is_none();
                        let landing = if piece.jumps {
                            beyond(next, vector, side).filter(is_empty)
                        } else {
                            Some(next)
                        };
                        moves.extend(landing.map(|to| Move { from, to, victim: Some(next), step }));
                        break;
                    }
                }
                if !piece.slides {
                    break;
                }
                at = next;
            }
        }
    }

    pub fn play(&mut self, rules: &Rules, Move { from, to, victim, .. }: Move) {
        let mut remove = |square: u8| {
            let (side, kind) = self.squares[usize::from(square)].take().expect("the move is legal");
            self.honour_pieces[side] -= u8::from(rules.honour == Some(kind));
            (side, kind)
        };
        victim.map(&mut remove);
        let (side, kind) = remove(from);
        let kind =
            if is_farthest_row(to, side) { rules.types[usize::from(kind)].becomes } else { kind };
        self.squares[usize::from(to)] = Some((side, kind));
        self.honour_pieces[side] += u8::from(rules.honour == Some(kind));
        self.ply += 1;
    }
}
