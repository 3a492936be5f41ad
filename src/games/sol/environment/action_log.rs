//! The recent actions of all rows of a vector environment, so that an episode can be played again.

use super::settings::ActionIndices;
use crate::games::sol::learned::action::OPTIONS;

/// The bits that each part of an action takes, with the first part lowest.
pub const PART_BITS: u32 = 4;
pub const PART_MASK: i32 = (1 << PART_BITS) - 1;

/// A ring buffer that grows until it holds the longest episode.
pub struct ActionLog {
    packed: Vec<u16>,
    rows: usize,
    capacity: u64,
    /// All steps so far, including those that it no longer holds.
    pub steps: u64,
}

impl ActionLog {
    pub fn new(rows: usize, longest_episode: u64) -> Self {
        Self { packed: Vec::new(), rows, capacity: longest_episode, steps: 0 }
    }

    /// Adds a step with an action in range for each row, and returns it packed.
    #[inline(always)]
    pub fn push(&mut self, actions: &[ActionIndices]) -> &[u16] {
        let start = self.start_of(self.steps);
        self.steps += 1;
        self.packed.resize(self.packed.len().max(start + self.rows), 0);
        let step = &mut self.packed[start..start + self.rows];
        for (packed, action) in step.iter_mut().zip(actions) {
            *packed = action.iter().rfold(0, |later, &part| later << PART_BITS | part as u16);
        }
        step
    }

    pub fn get(&self, step: u64, row: usize) -> ActionIndices {
        const { assert!(OPTIONS[0] as i32 <= PART_MASK) };
        let packed = i32::from(self.packed[self.start_of(step) + row]);
        std::array::from_fn(|part| i64::from(packed >> (PART_BITS * part as u32) & PART_MASK))
    }

    fn start_of(&self, step: u64) -> usize {
        (step % self.capacity) as usize * self.rows
    }
}
