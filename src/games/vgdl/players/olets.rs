//! The strong player: Couëtoux's open-loop expectimax tree search (OLETS), GVGAI's 2014 winner.

use std::collections::VecDeque;

use super::tree::{Node, Tree};
use crate::games::vgdl::engine::{Action, Ending, State, World, draw_below};
use crate::search::Random;

/// One step of a descent in this many takes a random child.
const RANDOM_ONE_IN: usize = 20;
/// The penalty for a node that leads to one of the avatar's last `TRAIL_LENGTH` positions.
const TABOO: f64 = 0.5;
const TRAIL_LENGTH: usize = 15;
const MAX_KEPT_NODES: usize = 20_000;

/// What OLETS stores in a node. An *exit* is a simulation that ended there.
#[derive(Clone, Copy, Default)]
struct Data {
    exits: u32,
    exit_total: f64,
    value: f64,
    taboo: f64,
    /// Whether the node was kept from the last move, and has not been visited since.
    is_stale: bool,
}

/// The search, which keeps its tree from one move to the next.
#[derive(Default)]
pub struct Olets {
    tree: Tree<Data>,
    spare: Tree<Data>,
    /// The actions that the tree was grown with. A transformed avatar may have others.
    actions: &'static [Action],
    /// The avatar's latest positions in the real game.
    trail: VecDeque<[i32; 2]>,
    state: State,
    path: Vec<usize>,
}

impl Olets {
    pub fn choose(&mut self, world: &World, now: &State, steps: u32, rng: &mut Random) -> Action {
        if self.actions != world.actions(now) {
            self.actions = world.actions(now);
            self.tree.reset();
        }
        self.trail.extend(now.avatar().map(|(_, sprite)| sprite.at));
        if self.trail.len() > TRAIL_LENGTH {
            self.trail.pop_front();
        }
        let mut spent = 0;
        while spent < steps.max(1) {
            spent += self.iterate(world, now, rng);
        }
        let (action, child) = self.tree.decide(rng, |child| child.data.value);
        self.tree.keep(child, MAX_KEPT_NODES, &mut self.spare);
        for node in &mut self.tree.0[1..] {
            let mean = node.mean();
            (node.visits, node.total) = (1, mean);
            node.data =
                Data { exits: 1, exit_total: mean, value: mean, is_stale: true, ..node.data };
        }
        self.actions[action]
    }

    /// Returns the ticks that it simulated.
    fn iterate(&mut self, world: &World, now: &State, rng: &mut Random) -> u32 {
        let Self { tree, state, path, actions, trail, .. } = self;
        state.clone_from(now);
        path.clear();
        path.push(0);
        let mut node = 0;
        while state.ending.is_none() {
            let new = tree.expand(node, actions.len(), rng);
            let (action, child) = new.unwrap_or_else(|| match draw_below(RANDOM_ONE_IN, rng) {
                0 => tree.best(node, rng, |_| 0.0),
                _ => tree.descend(node, rng, |child| child.data.value - child.data.taboo),
            });
            state.step(world, actions[action], rng);
            path.push(child);
            let data = &mut tree.0[child].data;
            let was_stale = std::mem::take(&mut data.is_stale);
            if new.is_some() || was_stale {
                let is_known = state.avatar().is_some_and(|(_, sprite)| trail.contains(&sprite.at));
                data.taboo = if is_known { TABOO } else { 0.0 };
            }
            if new.is_some() || was_stale && node == 0 {
                break;
            }
            node = child;
        }
        let depth = path.len() as u32 - 1;
        self.back_up(reward(&self.state, depth));
        depth
    }

    fn back_up(&mut self, result: f64) {
        let nodes = &mut self.tree.0;
        for (height, &index) in self.path.iter().rev().enumerate() {
            let best_child =
                nodes[index].children().map(|(_, child)| nodes[child].data.value).reduce(f64::max);
            let Node { visits, total, data, .. } = &mut nodes[index];
            *visits += 1;
            *total += result;
            if height == 0 {
                data.exits += 1;
                data.exit_total += result;
            }
            let (visits, exits) = (f64::from(*visits), f64::from(data.exits));
            data.value = (data.exit_total + (visits - exits) * best_child.unwrap_or(0.0)) / visits;
        }
    }
}

fn reward(state: &State, depth: u32) -> f64 {
    let score = state.score as f64;
    let (stake, delay) = (1.0 + score.abs(), f64::from(1 + depth));
    match state.ending {
        None => score,
        Some(Ending::Won) => score + 100.0 * stake,
        Some(_) => score - 2000.0 * stake / (delay * delay),
    }
}
