//! What is recorded of one match, and the formulas that both versions of the rules record it with.

use crate::math::{Real, Vec2, Word, ramp};

/// A measured match that lasts this long is a draw.
pub const MAX_TICKS: i32 = 10_000;
pub const NEAR_DEATH_GAP: f32 = 100.0;

const CELL_SIZE: usize = 32;
pub const COLUMNS: usize = 50;
const ROWS: usize = 28;
pub const CELLS: usize = COLUMNS * ROWS;

/// The counts of one match, for the candidate: the character in seat 0 that is being measured.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Record {
    pub won: bool,
    pub ticks: i32,
    /// How many cells of the coverage grid the candidate's centre visited.
    pub cells: i32,
    pub lead_changes: i32,
    pub near_death_ticks: i32,
    /// The hitboxes that each ability made. A cast that is interrupted makes none.
    pub casts: [i32; 3],
    pub hits: [i32; 3],
    /// The distances between the fighters at those hits, rounded and summed.
    pub hit_ranges: i32,
}

/// The index of the coverage cell that holds `position`, or of the nearest one.
#[inline(always)]
pub fn cell<R: Real>(position: Vec2<R>) -> R::Word {
    grid_index(position.y, ROWS).times(COLUMNS as i32).plus(grid_index(position.x, COLUMNS))
}

#[inline(always)]
fn grid_index<R: Real>(coordinate: R, count: usize) -> R::Word {
    let inside = coordinate.at_least(0.0).at_most((count * CELL_SIZE - 1) as f32);
    inside.truncated().shifted_right(CELL_SIZE.ilog2())
}

/// What a hit adds to [`Record::hit_ranges`].
#[inline(always)]
pub fn hit_range<R: Real>(attacker: Vec2<R>, target: Vec2<R>) -> R::Word {
    ((target - attacker).length() + 0.5).truncated()
}

/// The fighter with the higher score leads. On a tie, seat 0 does.
#[inline(always)]
pub fn lead_score<R: Real>(stocks: R, damage: R) -> R {
    (stocks - 1.0) * (0.67 / 2.0) + ramp(0.33, 5000.0, 0.0, damage)
}
