//! Counterbalancing: the order in which a participant meets the steps, and the items within each.

use serde::{Deserialize, Serialize};

use super::script::{Script, Task};

/// With more orders than this, some Latin squares stay incomplete. No real study would notice.
const MAX_ORDERS: usize = 5040;

/// A step as one participant meets it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct Turn {
    pub step: usize,
    /// For each position, which of the task's playables is played there.
    pub playables: Vec<usize>,
}

impl Script {
    /// How many orders it takes to complete every Latin square.
    pub fn orders(&self) -> usize {
        let cycles = self.blocks().flat_map(|block| {
            block.iter().map(|task| rows(block.len()) * rows(task.playables.len()))
        });
        cycles.fold(1, |orders, cycle| {
            (1..=cycle).map(|k| k * orders).find(|n| n % cycle == 0).unwrap_or(1).min(MAX_ORDERS)
        })
    }

    /// The turns of a participant who is given the order with this number.
    pub fn arrange(&self, order: usize) -> Vec<Turn> {
        let order = order % self.orders();
        let mut turns = Vec::new();
        for size in self.blocks().map(<[_]>::len) {
            // This advances once more per round of the block, so as not to follow the steps' row.
            let row = order % rows(size) + order / rows(size);
            let first = turns.len();
            turns.extend(williams(size, order).map(|offset| first + offset).map(|step| Turn {
                step,
                // Shifted by the step, so that a pair that comes twice comes both ways round.
                playables: williams(self.tasks[step].playables.len(), row + step).collect(),
            }));
        }
        turns
    }

    /// Whether `turns` has each step once, and each of its playables once.
    pub fn fits(&self, turns: &[Turn]) -> bool {
        fn is_shuffle(indices: impl Iterator<Item = usize>, count: usize) -> bool {
            let mut sorted: Vec<usize> = indices.collect();
            sorted.sort_unstable();
            sorted.into_iter().eq(0..count)
        }
        is_shuffle(turns.iter().map(|turn| turn.step), self.tasks.len())
            && turns.iter().all(|Turn { step, playables }| {
                is_shuffle(playables.iter().copied(), self.tasks[*step].playables.len())
            })
    }

    fn blocks(&self) -> impl Iterator<Item = &[Task]> {
        self.tasks.chunk_by(|_, next| next.joined)
    }
}

/// The least used order, given the order of each participant who has finished or is active.
pub fn least_used(orders: usize, in_use: impl IntoIterator<Item = usize>) -> usize {
    let mut counts = vec![0_u32; orders];
    in_use.into_iter().for_each(|order| counts[order % orders] += 1);
    (0..orders).min_by_key(|&order| counts[order]).unwrap_or(0)
}

/// The number of rows in a Williams design for `size` things.
fn rows(size: usize) -> usize {
    if size < 2 { 1 } else { size * (1 + size % 2) }
}

/// A row of a Williams (1949) design: over all rows, each thing comes equally often in each place,
/// and straight after each other thing. An odd size needs each row backwards too.
fn williams(size: usize, row: usize) -> impl Iterator<Item = usize> {
    let row = row % rows(size);
    (0..size).map(move |place| {
        let place = if row < size { place } else { size - 1 - place };
        let zigzag = if place % 2 == 1 { place.div_ceil(2) } else { size - place / 2 };
        (zigzag + row) % size
    })
}

#[cfg(test)]
mod tests {
    use std::collections::HashMap;

    use super::*;

    #[test]
    fn each_thing_comes_equally_often_in_each_place_and_after_each_other() {
        for size in 2..=20 {
            let (mut places, mut neighbours) = (HashMap::new(), HashMap::new());
            for row in 0..rows(size) {
                let row: Vec<usize> = williams(size, row).collect();
                row.iter().copied().enumerate().for_each(|at| *places.entry(at).or_insert(0) += 1);
                row.windows(2).for_each(|w| *neighbours.entry((w[0], w[1])).or_insert(0) += 1);
            }
            assert_eq!((places.len(), neighbours.len()), (size * size, size * (size - 1)));
            assert!(places.values().chain(neighbours.values()).all(|&n| n == rows(size) / size));
        }
    }

    #[test]
    fn a_gap_among_the_orders_is_filled_first() {
        assert_eq!(least_used(4, []), 0);
        assert_eq!(least_used(4, [0, 1, 3, 0, 1, 2, 3]), 2);
    }
}
