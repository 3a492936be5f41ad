//! The weak player: Monte Carlo tree search, as GVGAI's sampleMCTS does it.

use super::tree::Tree;
use crate::games::vgdl::engine::{Action, State, World};
use crate::search::Random;

const DEPTH: u32 = 10;
const WIN_BONUS: f64 = 1e7;

/// The lowest and the highest result that a node has seen.
type Bounds = Option<(f64, f64)>;

/// The search. It starts a new tree for each move, and keeps only the allocations.
#[derive(Default)]
pub struct SampleMcts {
    tree: Tree<Bounds>,
    state: State,
    path: Vec<usize>,
}

impl SampleMcts {
    pub fn choose(&mut self, world: &World, now: &State, steps: u32, rng: &mut Random) -> Action {
        self.tree.reset();
        let mut spent = 0;
        while spent < steps.max(1) {
            spent += self.iterate(world, now, rng);
        }
        world.actions(now)[self.tree.decide(rng, |child| child.mean()).0]
    }

    /// Returns the ticks that it simulated.
    fn iterate(&mut self, world: &World, now: &State, rng: &mut Random) -> u32 {
        let Self { tree, state, path } = self;
        let actions = world.actions(now);
        state.clone_from(now);
        path.clear();
        path.push(0);
        let (mut node, mut depth, mut is_in_tree) = (0, 0, true);
        while depth < DEPTH && state.ending.is_none() {
            let action = if is_in_tree {
                let new = tree.expand(node, actions.len(), rng);
                is_in_tree = new.is_none();
                let (min, max) = tree.0[node].data.unwrap_or_default();
                let scaled = |mean: f64| if min < max { (mean - min) / (max - min) } else { 0.0 };
                let (action, child) =
                    new.unwrap_or_else(|| tree.descend(node, rng, |child| scaled(child.mean())));
                node = child;
                path.push(child);
                actions[action]
            } else {
                world.random_action(state, rng)
            };
            state.step(world, action, rng);
            depth += 1;
        }
        let bonus = state.won().map_or(0.0, |won| if won { WIN_BONUS } else { -WIN_BONUS });
        let result = state.score as f64 + bonus;
        for &each in path.iter() {
            let node = &mut tree.0[each];
            let (min, max) = node.data.unwrap_or((result, result));
            node.data = Some((min.min(result), max.max(result)));
            node.visits += 1;
            node.total += result;
        }
        depth
    }
}
