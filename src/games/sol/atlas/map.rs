//! The atlas's grid: which cell a play style falls in, and how far apart two cells are.

use crate::games::sol::measure::Style;

/// The edges between the bins of range, tempo and roaming.
pub const EDGES: [&[f64]; 3] = [
    &[150.0, 200.0, 275.0, 375.0, 500.0],
    &[10.0, 15.0, 22.0, 33.0, 50.0],
    &[0.25, 0.30, 0.35, 0.40],
];
const BINS: [usize; 3] = [EDGES[0].len() + 1, EDGES[1].len() + 1, EDGES[2].len() + 1];
pub const CELLS: usize = BINS[0] * BINS[1] * BINS[2];

pub fn cell_of(style: &Style) -> usize {
    let values = [style.range, style.tempo, style.roaming];
    (0..3).fold(0, |cell, axis| {
        cell * BINS[axis] + EDGES[axis].partition_point(|&edge| edge <= values[axis])
    })
}

/// A cell's bins of range, tempo and roaming.
pub fn bins_of(cell: usize) -> [usize; 3] {
    [cell / BINS[2] / BINS[1], cell / BINS[2] % BINS[1], cell % BINS[2]]
}

pub fn steps_between(a: usize, b: usize) -> usize {
    bins_of(a).into_iter().zip(bins_of(b)).map(|(a, b)| a.abs_diff(b)).sum()
}
