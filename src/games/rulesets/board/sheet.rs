//! The rules in plain words, without those that can never apply.

use super::rules::{MAX_MOVES, Movement, Rules, TYPES, beyond, is_farthest_row};
use crate::games::rulesets::spec::Clause;
use crate::math::bits;

/// What each type could ever do if nothing were in its way, which is more than it can in a game.
pub struct Possibilities<'a> {
    rules: &'a Rules,
    /// The squares on which White's pieces of each type could stand.
    pub reachable: [u64; TYPES],
    pub moves: [bool; TYPES],
    pub converts: [bool; TYPES],
    pub captures: [bool; TYPES],
}

impl<'a> Possibilities<'a> {
    pub fn of(rules: &'a Rules) -> Self {
        let (reachable, never) = ([0; TYPES], [false; TYPES]);
        let mut all = Self { rules, reachable, moves: never, converts: never, captures: never };
        let mut unvisited: Vec<_> = rules.pieces().collect();
        while let Some((square, kind)) = unvisited.pop() {
            let (index, piece) = (usize::from(kind), rules.types[usize::from(kind)]);
            if all.reachable[index] >> square & 1 == 1 {
                continue;
            }
            all.reachable[index] |= 1 << square;
            let reach = if piece.slides { 7 } else { 1 + usize::from(piece.jumps) };
            let vectors = piece.movement.vectors().iter();
            for to in vectors.flat_map(|&vector| ray(square, vector).take(reach)) {
                let after = if is_farthest_row(to, 0) { piece.becomes } else { kind };
                all.moves[index] = true;
                all.converts[index] |= after != kind;
                unvisited.push((to, after));
            }
        }
        let enemies = all.reachable.iter().fold(0, |all, reachable| all | reachable).swap_bytes();
        all.captures = std::array::from_fn(|index| {
            let piece = rules.types[index];
            let takes = |square: u8, vector| {
                let can_land = |at| !piece.jumps || beyond(at, vector, 0).is_some();
                let mut targets = ray(square, vector).take(if piece.slides { 7 } else { 1 });
                targets.any(|at| enemies >> at & 1 == 1 && can_land(at))
            };
            bits(all.reachable[index])
                .any(|square| piece.movement.vectors().iter().any(|&vector| takes(square, vector)))
        });
        all
    }

    pub fn sheet(&self) -> Vec<Clause> {
        let general = |text: &str| Clause::new(&[], text);
        let has_captures = self.captures.contains(&true);
        let honour =
            self.rules.honour.map(usize::from).filter(|&kind| has_captures || self.converts[kind]);
        let mut sheet =
            vec![general("White starts, and nobody may pass. You lose if you have no move.")];
        sheet.extend(honour.map(|kind| {
            let how = match (has_captures, self.converts[kind]) {
                (true, true) => "captured or turns into another",
                (true, false) => "captured",
                (false, _) => "turned into another",
            };
            general(&format!("You also lose when the last of your crowned {}s is {how}.", kind + 1))
        }));
        if self.rules.must_capture && has_captures {
            sheet.push(general("If you can capture, you must."));
        }
        if self.can_last() {
            sheet.push(general(&format!("After {} moves each, it is a draw.", MAX_MOVES / 2)));
        }
        let piece = |kind: usize| Clause::new(&[kind], self.describe(kind));
        sheet.extend((0..TYPES).filter(|&kind| self.reachable[kind] != 0).map(piece));
        sheet
    }

    /// Whether the game can reach the move limit. Pieces that only go forward run out of rows.
    fn can_last(&self) -> bool {
        let vectors = |kind: usize| self.rules.types[kind].movement.vectors();
        let goes_back =
            |kind: usize| self.moves[kind] && vectors(kind).iter().any(|&(_, y)| y <= 0);
        let rows_ahead: u8 = self.rules.pieces().map(|(square, _)| 7 - square / 8).sum();
        (0..TYPES).any(goes_back) || rows_ahead >= MAX_MOVES / 2
    }

    fn describe(&self, kind: usize) -> String {
        let (piece, number) = (self.rules.types[kind], kind + 1);
        if !self.moves[kind] {
            return format!("The {number} only arises on the far row, and cannot move from there.");
        }
        let way = match piece.movement {
            Movement::DiagonalForward => "diagonally forward",
            Movement::Diagonal => "diagonally",
            Movement::Any => "in any direction",
            Movement::Straight => "straight forward or back",
            Movement::StraightForward => "straight forward",
            Movement::Leap => "",
        };
        let moving = match (piece.movement, piece.slides) {
            (Movement::Leap, false) => "leaps like a knight".to_owned(),
            (Movement::Leap, true) => {
                "leaps like a knight, and may leap on the same way from empty squares".to_owned()
            }
            (_, false) => format!("steps one square {way}"),
            (_, true) => format!("slides any distance {way}"),
        };
        let capturing = match (self.captures[kind], piece.jumps) {
            (false, _) => "",
            (true, false) => " It captures by landing on a foe.",
            (true, true) if piece.slides => {
                " It captures by jumping a foe, from any distance, onto an empty square just beyond."
            }
            (true, true) => " It captures by jumping a foe, onto an empty square just beyond.",
        };
        let mut text = format!("The {number} {moving}.{capturing}");
        if self.converts[kind] {
            text += &format!(" On the far row it becomes a {}.", piece.becomes + 1);
        }
        text
    }
}

fn ray(from: u8, vector: (i8, i8)) -> impl Iterator<Item = u8> {
    std::iter::successors(Some(from), move |&square| beyond(square, vector, 0)).skip(1)
}
