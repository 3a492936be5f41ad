//! A board game's rules, decoded from its fifty genes. Squares count from White's back row, left
//! to right, and types count from 0.

use serde::Serialize;

pub const GENES: usize = 50;
pub const PLACEMENT: usize = 24;
pub const TYPES: usize = 6;
/// The game is a draw after this many moves, counting both sides.
pub const MAX_MOVES: u8 = 100;

/// The directions in which a type of piece moves. The order is that of the gene's values.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub enum Movement {
    DiagonalForward,
    Diagonal,
    Any,
    Leap,
    Straight,
    StraightForward,
}

impl Movement {
    /// The steps that it can take, with y forward.
    pub fn vectors(self) -> &'static [(i8, i8)] {
        match self {
            Self::DiagonalForward => &[(-1, 1), (1, 1)],
            Self::Diagonal => &[(-1, 1), (1, 1), (-1, -1), (1, -1)],
            Self::Any => &[(-1, 1), (0, 1), (1, 1), (-1, 0), (1, 0), (-1, -1), (0, -1), (1, -1)],
            Self::Leap => &[(-1, 2), (1, 2), (-2, 1), (2, 1), (-2, -1), (2, -1), (-1, -2), (1, -2)],
            Self::Straight => &[(0, 1), (0, -1)],
            Self::StraightForward => &[(0, 1)],
        }
    }
}

/// The rules for one type of piece.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct PieceType {
    pub movement: Movement,
    /// Whether it may repeat its step across empty squares.
    pub slides: bool,
    /// Whether it captures by stepping over, and not into.
    pub jumps: bool,
    /// The type that it becomes on the farthest row, which may be its own.
    pub becomes: u8,
    pub honour: bool,
}

impl PieceType {
    /// Its material value by Halim and Baig, without their bonus for an honour piece.
    pub fn weight(&self) -> i32 {
        let moving = match self.movement {
            Movement::Any => 8,
            Movement::Diagonal | Movement::Straight => 7,
            Movement::DiagonalForward | Movement::StraightForward => 6,
            Movement::Leap => 5,
        };
        moving + if self.jumps { 3 } else { 4 }
    }
}

/// One board game. A side loses with its last piece of the `honour` type, as with a chess king.
#[derive(Clone, Debug)]
pub struct Rules {
    /// White's three home rows, which Black's mirror.
    pub placement: [Option<u8>; PLACEMENT],
    pub types: [PieceType; TYPES],
    pub honour: Option<u8>,
    pub must_capture: bool,
}

impl Rules {
    pub fn new(genes: &[i8]) -> Self {
        use Movement::{Any, Diagonal, DiagonalForward, Leap, Straight, StraightForward};
        let movements = [DiagonalForward, Diagonal, Any, Leap, Straight, StraightForward];
        let kind = |gene: usize| (genes[gene] as u8).checked_sub(1);
        let placement = std::array::from_fn(kind);
        let honour = kind(42).filter(|&honour| placement.contains(&Some(honour)));
        let types = std::array::from_fn(|index| PieceType {
            movement: movements[genes[24 + index] as usize - 1],
            slides: genes[30 + index] == 1,
            jumps: genes[36 + index] == 1,
            becomes: kind(43 + index).unwrap_or(index as u8),
            honour: honour == Some(index as u8),
        });
        Self { placement, types, honour, must_capture: genes[49] == 1 }
    }
    /// The square and the type of each of White's pieces at the start.
    pub fn pieces(&self) -> impl Iterator<Item = (u8, u8)> {
        (0..).zip(self.placement).filter_map(|(square, kind)| Some((square, kind?)))
    }
}

/// The square that a vector leads to for `side`, which is 0 for White.
pub fn beyond(square: u8, (x, y): (i8, i8), side: usize) -> Option<u8> {
    let (x, y) = (square as i8 % 8 + x, square as i8 / 8 + if side == 0 { y } else { -y });
    ((0..8).contains(&x) && (0..8).contains(&y)).then_some((y * 8 + x) as u8)
}

pub fn mirrored(square: u8) -> u8 {
    square ^ 56
}

pub fn is_farthest_row(square: u8, side: usize) -> bool {
    square / 8 == [7, 0][side]
}

pub fn square_name(square: u8) -> String {
    format!("{}{}", char::from(b'a' + square % 8), square / 8 + 1)
}

/// One piece's move.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Move {
    pub from: u8,
    pub to: u8,
    /// The square of the piece that it takes.
    pub victim: Option<u8>,
    /// The difference between one square and the next along its way.
    pub step: i8,
}

impl Move {
    pub fn action(self) -> u16 {
        64 * u16::from(self.from) + u16::from(self.to)
    }

    /// The empty squares that it crosses, and the one that it ends on.
    pub fn arrivals(self) -> impl Iterator<Item = u8> {
        let next =
            move |&square: &u8| (square != self.to).then(|| square.wrapping_add_signed(self.step));
        let is_jumped = move |square: u8| self.victim == Some(square) && square != self.to;
        let way = std::iter::successors(Some(self.from), next).skip(1);
        way.filter(move |&square| !is_jumped(square))
    }
}
