//! Takes each lane's measurements while its match runs.

use std::ops::Range;

use fearless_simd::Simd;

use super::fight::Fight;
use super::vector::{Ints, Lanes, MAX_LANES, Mask, lane_count};
use crate::games::sol::measure::record::{self, CELLS, NEAR_DEATH_GAP, Record, lead_score};

/// The size of all lanes' grids together: a power of two, so that a mask replaces a bounds check.
const GRIDS_SIZE: usize = (CELLS * MAX_LANES).next_power_of_two();
const LOG_LENGTH: usize = 32;

/// The counts behind a [`Record`], in each lane.
pub struct Recorder<S: Simd> {
    /// Each lane's coverage grid in turn. A cell is a byte, since setting a bit would need a load.
    visited: Box<[u8; GRIDS_SIZE]>,
    grid_starts: Ints<S>,
    /// Visited cells that are yet to be marked. That is done lane by lane, and taking a vector
    /// apart costs less from memory than from a register.
    log: [Ints<S>; LOG_LENGTH],
    logged: usize,
    near_death_ticks: Ints<S>,
    lead_changes: Ints<S>,
    behind: Mask<S>,
}

impl<S: Simd> Recorder<S> {
    pub fn new(simd: S) -> Self {
        let mut grid_starts = Ints::splat(simd, 0);
        for lane in 0..lane_count::<S>() {
            grid_starts.set(lane, grid_of(lane).start as i32);
        }
        Self {
            visited: Box::new([0; _]),
            grid_starts,
            log: [grid_starts; _],
            logged: 0,
            near_death_ticks: Ints::splat(simd, 0),
            lead_changes: Ints::splat(simd, 0),
            behind: Mask::splat(simd, false),
        }
    }

    pub fn clear(&mut self, lane: usize) {
        self.mark_visits();
        self.visited[grid_of(lane)].fill(0);
        self.near_death_ticks.set(lane, 0);
        self.lead_changes.set(lane, 0);
        self.behind.set(lane, false);
    }

    #[inline(always)]
    pub fn sample<const EXTENDED: bool>(&mut self, fight: &Fight<S>) {
        let [candidate, opponent] = &fight.fighters;
        self.log[self.logged % LOG_LENGTH] = record::cell(candidate.position) + self.grid_starts;
        self.logged += 1;
        if self.logged == LOG_LENGTH {
            self.mark_visits();
        }
        let mut is_near_death = candidate.pit_gap::<EXTENDED>().le(NEAR_DEATH_GAP);
        if EXTENDED {
            // A spawn point may be near a pit, and a lane starts before its match does.
            is_near_death = is_near_death & fight.tick.gt(-1);
        }
        self.near_death_ticks = self.near_death_ticks.counting(is_near_death);
        if !fight.score_changed {
            return;
        }
        let behind = lead_score(candidate.stocks, candidate.damage)
            .lt(lead_score(opponent.stocks, opponent.damage));
        self.lead_changes = self.lead_changes.counting(behind ^ self.behind);
        self.behind = behind;
    }

    #[inline(never)]
    fn mark_visits(&mut self) {
        for cells in &self.log[..self.logged] {
            for lane in 0..lane_count::<S>() {
                self.visited[cells.get(lane) as usize % GRIDS_SIZE] = 1;
            }
        }
        self.logged = 0;
    }

    pub fn record(&mut self, lane: usize, fight: &Fight<S>) -> Record {
        self.mark_visits();
        let cells: u16 = self.visited[grid_of(lane)].iter().map(|&seen| u16::from(seen)).sum();
        Record {
            won: fight.won.get(lane),
            ticks: fight.tick.get(lane),
            cells: cells.into(),
            lead_changes: self.lead_changes.get(lane),
            near_death_ticks: self.near_death_ticks.get(lane),
            casts: fight.fighters[0].casts.map(|casts| casts.get(lane)),
            hits: fight.fighters[0].hits.map(|hits| hits.get(lane)),
            hit_ranges: fight.fighters[0].hit_ranges.get(lane),
        }
    }
}

fn grid_of(lane: usize) -> Range<usize> {
    lane * CELLS..(lane + 1) * CELLS
}
