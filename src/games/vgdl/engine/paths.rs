//! Shortest paths round a level's obstacles, each found when it is first needed.

use std::collections::VecDeque;
use std::sync::OnceLock;

use crate::games::vgdl::description::Facing;

const UNREACHED: u16 = u16::MAX;

/// A cache of breadth-first searches over a level's cells.
pub struct Paths {
    width: i32,
    is_open: Vec<bool>,
    /// For each goal cell, every cell's distance to it.
    steps: Vec<OnceLock<Vec<u16>>>,
}

impl Paths {
    pub fn new(width: i32, is_open: Vec<bool>) -> Self {
        Self { width, steps: vec![OnceLock::new(); is_open.len()], is_open }
    }

    pub fn connects(&self, from: usize, goal: usize) -> bool {
        self.steps_to(goal)[from] != UNREACHED
    }

    /// Returns nothing at the goal, and where the goal cannot be reached.
    pub fn first_step(&self, from: usize, goal: usize) -> Option<Facing> {
        let steps = self.steps_to(goal);
        self.neighbours(from).find(|&(_, next)| steps[next] < steps[from]).map(|(dir, _)| dir)
    }

    fn steps_to(&self, goal: usize) -> &[u16] {
        self.steps[goal].get_or_init(|| {
            let mut steps = vec![UNREACHED; self.is_open.len()];
            let mut frontier = VecDeque::from([(goal, 0)]);
            while let Some((cell, count)) = frontier.pop_front() {
                if self.is_open[cell] && steps[cell] == UNREACHED {
                    steps[cell] = count;
                    frontier.extend(self.neighbours(cell).map(|(_, next)| (next, count + 1)));
                }
            }
            steps
        })
    }

    fn neighbours(&self, cell: usize) -> impl Iterator<Item = (Facing, usize)> {
        Facing::ALL.into_iter().filter_map(move |dir| {
            let [dx, dy] = dir.step();
            let next = usize::try_from(cell as i32 + dx + dy * self.width).ok()?;
            let is_inside = (0..self.width).contains(&(cell as i32 % self.width + dx));
            (is_inside && next < self.is_open.len()).then_some((dir, next))
        })
    }
}
