//! The legal moves, found for all pieces at once, one direction at a time.
//!
//! In one direction no two pieces can reach the same square, so a bitboard of landing squares stands
//! for the moves. A random one is picked by counting bits, and only its origin is ever looked for.

use super::position::Position;
use super::rules::{Move, Movement, Rules};
use crate::math::bits;

const DIRECTIONS: usize = 16;

#[derive(Clone, Copy, Default)]
struct Fan {
    landings: u64,
    /// Those of them that capture.
    capturing: u64,
    step: i8,
    /// The moves in this fan and in all before it.
    running_count: u32,
}

#[derive(Default)]
pub struct Moves {
    fans: [Fan; DIRECTIONS],
    used: usize,
    count: u32,
    own: u64,
    foes: u64,
}

/// The mover's pieces by what they can do, and what is in their way.
struct Forces {
    sliders: u64,
    jumpers: u64,
    foes: u64,
    empty: u64,
}

/// The squares that a step of `x` files can land on without having gone round the board's edge.
const fn files_reached(x: i32) -> u64 {
    let row: u8 = if x >= 0 { 0xff << x } else { 0xff >> -x };
    u64::from_le_bytes([row; 8])
}

#[inline(always)]
fn shifted(board: u64, by: i32) -> u64 {
    if by >= 0 { board << by } else { board >> -by }
}

/// Where `pieces` land in one direction.
#[inline(always)]
fn fan_of<const X: i32, const Y: i32>(pieces: u64, forces: &Forces) -> Fan {
    let step = |board: u64| shifted(board, 8 * Y + X) & files_reached(X);
    // The squares from which a piece takes its last step: a Kogge-Stone fill, for those that slide.
    let springboards = |pieces: u64| {
        let (mut reached, mut open) = (pieces & forces.sliders, forces.empty & files_reached(X));
        if reached == 0 {
            return pieces;
        }
        let is_leap = X * Y * X * Y == 4;
        for times in [1, 2, 4].into_iter().take(if is_leap { 2 } else { 3 }) {
            reached |= open & shifted(reached, times * (8 * Y + X));
            open &= shifted(open, times * (8 * Y + X));
        }
        pieces | reached
    };
    let (into, over) =
        (step(springboards(pieces & !forces.jumpers)), step(springboards(pieces & forces.jumpers)));
    let capturing = into & forces.foes | step(over & forces.foes) & forces.empty;
    Fan {
        landings: (into | over) & forces.empty | capturing,
        capturing,
        step: (8 * Y + X) as i8,
        running_count: 0,
    }
}

impl Moves {
    #[inline]
    pub fn find(&mut self, rules: &Rules, position: &Position) {
        let side = position.mover();
        let (own, foes) = (position.sides[side], position.sides[1 - side]);
        let mut forces = Forces { sliders: 0, jumpers: 0, foes, empty: !(own | foes) };
        let mut by_movement = [0; 6];
        for (kind, board) in rules.types.iter().zip(position.types) {
            by_movement[kind.movement as usize] |= board & own;
            forces.sliders |= if kind.slides { board } else { 0 };
            forces.jumpers |= if kind.jumps { board } else { 0 };
        }
        let with = |movement: Movement| by_movement[movement as usize];
        let both_ways = |either: u64, forward: u64| {
            if side == 0 { [either | forward, either] } else { [either, either | forward] }
        };
        let any = with(Movement::Any);
        let [rising, falling] =
            both_ways(any | with(Movement::Diagonal), with(Movement::DiagonalForward));
        let [up, down] = both_ways(any | with(Movement::Straight), with(Movement::StraightForward));

        let (mut used, mut captures) = (0, 0);
        macro_rules! fan_out {
            ($pieces:expr, $(($x:literal, $y:literal)),+) => {
                if $pieces != 0 {$(
                    let fan = fan_of::<$x, $y>($pieces, &forces);
                    self.fans[used] = fan;
                    captures |= fan.capturing;
                    used += 1;
                )+}
            };
        }
        fan_out!(up, (0, 1));
        fan_out!(down, (0, -1));
        fan_out!(rising, (-1, 1), (1, 1));
        fan_out!(falling, (-1, -1), (1, -1));
        fan_out!(any, (-1, 0), (1, 0));
        fan_out!(
            with(Movement::Leap),
            (-1, 2),
            (1, 2),
            (-2, 1),
            (2, 1),
            (-2, -1),
            (2, -1),
            (-1, -2),
            (1, -2)
        );

        let (is_compelled, mut count) = (rules.must_capture && captures != 0, 0);
        for fan in &mut self.fans[..used] {
            fan.landings = if is_compelled { fan.capturing } else { fan.landings };
            count += fan.landings.count_ones();
            fan.running_count = count;
        }
        (self.used, self.count, self.own, self.foes) = (used, count, own, foes);
    }

    #[inline]
    pub fn count(&self) -> usize {
        self.count as usize
    }

    /// `index` must be under the count.
    #[inline]
    pub fn nth(&self, index: usize) -> Move {
        let earlier =
            self.fans[..self.used].iter().filter(|fan| fan.running_count as usize <= index).count();
        let Fan { mut landings, step, running_count, .. } = self.fans[earlier];
        for _ in index + 1..running_count as usize {
            landings &= landings - 1;
        }
        self.traced(landings.trailing_zeros() as u8, step)
    }

    pub fn all(&self) -> impl Iterator<Item = Move> {
        self.fans[..self.used]
            .iter()
            .flat_map(|fan| bits(fan.landings).map(|to| self.traced(to, fan.step)))
    }

    /// Walks back from a landing square to the piece that gets there.
    #[inline]
    fn traced(&self, to: u8, step: i8) -> Move {
        let (mut from, mut crossed) = (to, 0_u64);
        while self.own >> from & 1 == 0 {
            crossed |= 1 << from;
            from = from.wrapping_add_signed(-step);
        }
        Move { from, to, victim: bits(crossed & self.foes).next(), step }
    }
}
