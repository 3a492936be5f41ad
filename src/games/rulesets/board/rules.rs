//! The fifty genes, read. Squares count from White's back row, left to right; types count from 0.

use serde::Serialize;

pub const GENES: usize = 50;
pub const PLACEMENT: usize = 24;
pub const TYPES: usize = 6;
/// By both sides together. Then it is a draw.
pub const MOST_MOVES: u8 = 100;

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
    const ALL: [Self; 6] = [
        Self::DiagonalForward,
        Self::Diagonal,
        Self::Any,
        Self::Leap,
        Self::Straight,
        Self::StraightForward,
    ];

    /// With y forward.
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

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct PieceType {
    pub movement: Movement,
    /// Whether it may repeat its step across empty squares.
    pub slides: bool,
    /// Whether it captures by stepping over, and not into.
    pub jumps: bool,
    /// On the farthest row; itself, if it does not change.
    pub becomes: u8,
    pub honour: bool,
}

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
        let kind = |gene: usize| (genes[gene] as u8).checked_sub(1);
        let placement = std::array::from_fn(kind);
        let honour = kind(42).filter(|&honour| placement.contains(&Some(honour)));
        let types = std::array::from_fn(|index| PieceType {
            movement: Movement::ALL[genes[24 + index] as usize - 1],
            slides: genes[30 + index] == 1,
            jumps: genes[36 + index] == 1,
            becomes: kind(43 + index).unwrap_or(index as u8),
            honour: honour == Some(index as u8),
        });
        Self { placement, types, honour, must_capture: genes[49] == 1 }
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

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Move {
    pub from: u8,
    pub to: u8,
    /// The square of the piece that it takes.
    pub victim: Option<u8>,
    /// From square to square along it.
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
        std::iter::successors(Some(self.from), next)
            .skip(1)
            .filter(move |&square| !is_jumped(square))
    }
}
