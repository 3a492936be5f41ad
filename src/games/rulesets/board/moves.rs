//! The legal moves, found for all pieces at once, one direction at a time.
//!
//! In one direction no two pieces reach the same square, so a bitboard of landing squares stands
//! for the moves. A random one is picked by counting bits, and only its origin is ever looked for.

use super::rules::{Move, Movement, Rules, TYPES};
use crate::math::bits;

const DIRECTIONS: usize = 16;

/// The moves of all pieces in one direction.
#[derive(Clone, Copy, Default)]
struct Direction {
    landings: u64,
    /// The landings that capture.
    capturing: u64,
    step: i8,
    /// The number of moves in this direction and in all before it.
    running_count: u32,
}

/// The legal moves of one position.
#[derive(Default)]
pub struct Moves {
    directions: [Direction; DIRECTIONS],
    used: usize,
    count: u32,
    own: u64,
    enemies: u64,
}

/// The mover's pieces by what they can do, and what is in their way.
struct Masks {
    sliders: u64,
    jumpers: u64,
    enemies: u64,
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
fn landings_in<const X: i32, const Y: i32>(pieces: u64, masks: &Masks) -> Direction {
    let step = |board: u64| shifted(board, 8 * Y + X) & files_reached(X);
    // The squares from which a piece takes its last step: a Kogge-Stone fill, for those that slide.
    let last_origins = |pieces: u64| {
        let (mut reached, mut open) = (pieces & masks.sliders, masks.empty & files_reached(X));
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
        (step(last_origins(pieces & !masks.jumpers)), step(last_origins(pieces & masks.jumpers)));
    let capturing = into & masks.enemies | step(over & masks.enemies) & masks.empty;
    Direction {
        landings: (into | over) & masks.empty | capturing,
        capturing,
        step: (8 * Y + X) as i8,
        running_count: 0,
    }
}

impl Moves {
    /// Finds the moves of `side`, from the bitboards of each side and each type.
    #[inline]
    pub fn find(&mut self, rules: &Rules, side: usize, sides: &[u64; 2], types: &[u64; TYPES]) {
        let (own, enemies) = (sides[side], sides[1 - side]);
        let mut masks = Masks { sliders: 0, jumpers: 0, enemies, empty: !(own | enemies) };
        let mut by_movement = [0; 6];
        for (kind, &board) in rules.types.iter().zip(types) {
            by_movement[kind.movement as usize] |= board & own;
            masks.sliders |= if kind.slides { board } else { 0 };
            masks.jumpers |= if kind.jumps { board } else { 0 };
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
        macro_rules! add_directions {
            ($pieces:expr, $(($x:literal, $y:literal)),+) => {
                if $pieces != 0 {$(
                    let direction = landings_in::<$x, $y>($pieces, &masks);
                    self.directions[used] = direction;
                    captures |= direction.capturing;
                    used += 1;
                )+}
            };
        }
        add_directions!(up, (0, 1));
        add_directions!(down, (0, -1));
        add_directions!(rising, (-1, 1), (1, 1));
        add_directions!(falling, (-1, -1), (1, -1));
        add_directions!(any, (-1, 0), (1, 0));
        let leapers = with(Movement::Leap);
        add_directions!(
            leapers,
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
        for direction in &mut self.directions[..used] {
            direction.landings =
                if is_compelled { direction.capturing } else { direction.landings };
            count += direction.landings.count_ones();
            direction.running_count = count;
        }
        (self.used, self.count, self.own, self.enemies) = (used, count, own, enemies);
    }

    #[inline]
    pub fn count(&self) -> usize {
        self.count as usize
    }

    /// `index` must be under the count.
    #[inline]
    pub fn nth(&self, index: usize) -> Move {
        let earlier = self.directions[..self.used]
            .iter()
            .filter(|direction| direction.running_count as usize <= index)
            .count();
        let Direction { mut landings, step, running_count, .. } = self.directions[earlier];
        for _ in index + 1..running_count as usize {
            landings &= landings - 1;
        }
        self.traced(landings.trailing_zeros() as u8, step)
    }

    pub fn all(&self) -> impl Iterator<Item = Move> {
        let used = self.directions[..self.used].iter();
        used.flat_map(|direction| {
            bits(direction.landings).map(|to| self.traced(to, direction.step))
        })
    }

    /// Walks back from a landing square to the piece that gets there.
    #[inline]
    fn traced(&self, to: u8, step: i8) -> Move {
        let (mut from, mut crossed) = (to, 0_u64);
        while self.own >> from & 1 == 0 {
            crossed |= 1 << from;
            from = from.wrapping_add_signed(-step);
        }
        Move { from, to, victim: bits(crossed & self.enemies).next(), step }
    }
}
