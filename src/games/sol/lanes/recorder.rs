//! Takes each lane's measurements while its match runs.

use fearless_simd::Simd;

use super::fight::Fight;
use super::vector::{Ints, Lanes, MAX_LANES, Mask, lane_count};
use crate::games::sol::measure::record::{self, CELLS, NEAR_DEATH_GAP, Record, standing};

/// A grid's room: more than its cells, so that masking an index replaces a bounds check.
const GRID_ROOM: usize = CELLS.next_power_of_two();
/// Keeps the same cell of different lanes out of the same cache set.
const GRID_PADDING: usize = 64;

pub struct Recorder<S: Simd> {
    /// A byte a cell, because storing one needs no load first.
    visited: Box<[[u8; GRID_ROOM + GRID_PADDING]; MAX_LANES]>,
    near_death_ticks: Ints<S>,
    lead_changes: Ints<S>,
    behind: Mask<S>,
}

impl<S: Simd> Recorder<S> {
    pub fn blank(simd: S) -> Self {
        Self {
            visited: Box::new([[0; _]; _]),
            near_death_ticks: Ints::splat(simd, 0),
            lead_changes: Ints::splat(simd, 0),
            behind: Mask::splat(simd, false),
        }
    }

    pub fn clear(&mut self, lane: usize) {
        self.visited[lane][..CELLS].fill(0);
        self.near_death_ticks.set(lane, 0);
        self.lead_changes.set(lane, 0);
        self.behind.set(lane, false);
    }

    #[inline(always)]
    pub fn sample(&mut self, fight: &Fight<S>) {
        let [candidate, opponent] = &fight.fighters;
        let cells = record::cell(candidate.position);
        for lane in 0..lane_count::<S>() {
            self.visited[lane][cells.get(lane) as usize % GRID_ROOM] = 1;
        }
        self.near_death_ticks =
            self.near_death_ticks.counting(candidate.pit_gap().le(NEAR_DEATH_GAP));
        if !fight.score_changed {
            return;
        }
        let behind = standing(candidate.stocks, candidate.damage)
            .lt(standing(opponent.stocks, opponent.damage));
        self.lead_changes = self.lead_changes.counting(behind ^ self.behind);
        self.behind = behind;
    }

    pub fn record(&self, lane: usize, fight: &Fight<S>) -> Record {
        let cells: u16 = self.visited[lane][..CELLS].iter().map(|&seen| u16::from(seen)).sum();
        Record {
            won: fight.won.get(lane),
            ticks: fight.tick.get(lane),
            cells: cells.into(),
            lead_changes: self.lead_changes.get(lane),
            near_death_ticks: self.near_death_ticks.get(lane),
            hits: fight.fighters[0].hits.map(|hits| hits.get(lane)),
        }
    }
}
