//! The safest short way between any two parts of a stage, for the computer players.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::geometry::Geometry;
use crate::math::{Real, Vec2, Word, ramp};

const CELL_SIZE: usize = 64;
const COLUMNS: usize = 25;
const ROWS: usize = 14;
const CELLS: usize = COLUMNS * ROWS;
/// A power of two, so that a mask replaces a bounds check.
const TABLE_SIZE: usize = (CELLS * CELLS).next_power_of_two();
/// A straight walk needs this much room around the middle of each cell on its way.
const STRAIGHT_CLEARANCE: f32 = 52.0;

/// For each cell of a walker and each of its goal: 0 if it can walk straight, and else the cell to
/// head for, as its row times 32 plus its column plus 1.
#[derive(Debug)]
pub struct Routes(Box<[u16; TABLE_SIZE]>);

impl Routes {
    pub fn new(stage: &Geometry) -> Self {
        let centre = |index: usize| ((index * 2 + 1) * CELL_SIZE / 2) as f32;
        let clearances: Vec<[f32; 2]> = (0..CELLS)
            .map(|cell| stage.clearances(Vec2::new(centre(cell % COLUMNS), centre(cell / COLUMNS))))
            .collect();
        // No cell is closed, so that a passage between the cells' middles is still found.
        let cost = |&[pit, wall]: &[f32; 2]| {
            let blocked = ramp(400.0, 50.0, -20.0, pit) + ramp(200.0, 45.0, -20.0, wall);
            (4.0 + blocked + ramp(8.0, 160.0, 50.0, pit)) as u32
        };
        let costs: Vec<u32> = clearances.iter().map(cost).collect();
        let is_clear = |cell: usize| clearances[cell].iter().all(|&it| it >= STRAIGHT_CLEARANCE);
        let mut table = vec![0; TABLE_SIZE];
        for goal in 0..CELLS {
            let next = first_steps(goal, &costs);
            for from in (0..CELLS).filter(|&from| !cells_between(from, goal).all(is_clear)) {
                let ahead = next[next[from]];
                table[from * CELLS + goal] = (ahead / COLUMNS * 32 + ahead % COLUMNS + 1) as u16;
            }
        }
        Self(table.try_into().expect("it has that size"))
    }

    /// The direction in which to walk from `from` to `to`, or zero if nothing is in the way.
    #[inline(always)]
    pub fn detour<R: Real>(&self, from: Vec2<R>, to: Vec2<R>) -> Vec2<R> {
        let entry = cell(from).times(CELLS as i32).plus(cell(to)).looked_up(&self.0);
        let (column, row) = ((entry & 31).to_real() - 0.5, entry.shifted_right(5).to_real() + 0.5);
        let way = (Vec2::new(column, row).scaled(CELL_SIZE as f32) - from).unit();
        Vec2::if_positive(entry.to_real(), way, Vec2::ZERO.in_lanes(from.x))
    }
}

#[inline(always)]
fn cell<R: Real>(position: Vec2<R>) -> R::Word {
    grid_index(position.y, ROWS).times(COLUMNS as i32).plus(grid_index(position.x, COLUMNS))
}

#[inline(always)]
fn grid_index<R: Real>(coordinate: R, count: usize) -> R::Word {
    (coordinate * (1.0 / CELL_SIZE as f32)).truncated().clamped(0, count as i32 - 1)
}

/// The cells on the line between two, without those two.
fn cells_between(from: usize, to: usize) -> impl Iterator<Item = usize> {
    let axes = [(from % COLUMNS, to % COLUMNS), (from / COLUMNS, to / COLUMNS)];
    let steps = axes[0].0.abs_diff(axes[0].1).max(axes[1].0.abs_diff(axes[1].1));
    (1..steps).map(move |step| {
        let [column, row] = axes.map(|(a, b)| (a * (steps - step) + b * step + steps / 2) / steps);
        row * COLUMNS + column
    })
}

/// Each cell's neighbour on its cheapest way to `goal`, by Dijkstra's algorithm.
fn first_steps(goal: usize, costs: &[u32]) -> [usize; CELLS] {
    let (mut totals, mut next) = ([u32::MAX; CELLS], [goal; CELLS]);
    let mut queue = BinaryHeap::from([Reverse((0, goal))]);
    totals[goal] = 0;
    while let Some(Reverse((total, cell))) = queue.pop() {
        if total > totals[cell] {
            continue;
        }
        let (column, row) = (cell % COLUMNS, cell / COLUMNS);
        for y in row.saturating_sub(1)..ROWS.min(row + 2) {
            for x in column.saturating_sub(1)..COLUMNS.min(column + 2) {
                let (other, length) =
                    (y * COLUMNS + x, if x == column || y == row { 5 } else { 7 });
                let through = total + length * (costs[cell] + costs[other]);
                if through < totals[other] {
                    (totals[other], next[other]) = (through, cell);
                    queue.push(Reverse((through, other)));
                }
            }
        }
    }
    next
}
