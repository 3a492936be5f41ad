//! The weak player: Monte Carlo tree search, as GVGAI's sampleMCTS does it.

use super::random_action;
use super::tree::Tree;
use crate::games::vgdl::engine::{Action, Ending, State, World};
use crate::search::Random;

const DEPTH: u32 = 10;
const DECISIVE: f64 = 1e7;

/// The least and the greatest result that a node has seen.
type Bounds = Option<(f64, f64)>;

#[derive(Default)]
pub struct Sampler {
    tree: Tree<Bounds>,
    state: State,
    path: Vec<usize>,
}

impl Sampler {
    pub fn choose(
        &mut self,
        world: &World,
        now: &State,
        steps: u32,
        random: &mut Random,
    ) -> Action {
        self.tree.reset();
        let mut spent = 0;
        while spent < steps.max(1) {
            spent += self.iterate(world, now, random);
        }
        now.actions(world)[self.tree.decide(random, |child| child.mean()).0]
    }

    /// Returns the ticks that it simulated.
    fn iterate(&mut self, world: &World, now: &State, random: &mut Random) -> u32 {
        let Self { tree, state, path } = self;
        let actions = now.actions(world);
        state.clone_from(now);
        path.clear();
        path.push(0);
        let (mut node, mut depth, mut is_in_tree) = (0, 0, true);
        while depth < DEPTH && state.ending.is_none() {
            let action = if is_in_tree {
                let new = tree.expand(node, actions.len(), random);
                is_in_tree = new.is_none();
                let (least, most) = tree.0[node].notes.unwrap_or_default();
                let scaled =
                    |mean: f64| if least < most { (mean - least) / (most - least) } else { 0.0 };
                let (action, child) =
                    new.unwrap_or_else(|| tree.descend(node, random, |child| scaled(child.mean())));
                node = child;
                path.push(child);
                actions[action]
            } else {
                random_action(world, state, random)
            };
            state.step(world, action, random);
            depth += 1;
        }
        let result = state.score as f64
            + state
                .ending
                .map_or(0.0, |ending| if ending == Ending::Won { DECISIVE } else { -DECISIVE });
        for &each in path.iter() {
            let node = &mut tree.0[each];
            let (least, most) = node.notes.unwrap_or((result, result));
            node.notes = Some((least.min(result), most.max(result)));
            node.visits += 1;
            node.total += result;
        }
        depth
    }
}
