//! The strong player: Couëtoux's open-loop expectimax tree search, which won the 2014 competition.

use std::collections::VecDeque;

use super::tree::{Node, Tree};
use crate::games::vgdl::engine::{Action, Ending, State, World, draw_below};
use crate::search::Random;

/// One descent in so many is at random.
const RANDOM_ONE_IN: usize = 20;
const TABOO: f64 = 0.5;
const REMEMBERED: usize = 15;
const MOST_KEPT_NODES: usize = 20_000;

#[derive(Clone, Copy, Default)]
struct Notes {
    exits: u32,
    exit_total: f64,
    value: f64,
    taboo: f64,
    /// Kept from the last move, and not visited since.
    is_stale: bool,
}

#[derive(Default)]
pub struct Olets {
    tree: Tree<Notes>,
    spare: Tree<Notes>,
    /// The actions that the tree was grown with. A transformed avatar may have others.
    actions: &'static [Action],
    /// Where the avatar has really been.
    trail: VecDeque<[i32; 2]>,
    state: State,
    path: Vec<usize>,
}

impl Olets {
    pub fn choose(
        &mut self,
        world: &World,
        now: &State,
        steps: u32,
        random: &mut Random,
    ) -> Action {
        if self.actions != now.actions(world) {
            self.actions = now.actions(world);
            self.tree.reset();
        }
        self.trail.extend(now.avatar().map(|(_, sprite)| sprite.at));
        if self.trail.len() > REMEMBERED {
            self.trail.pop_front();
        }
        let mut spent = 0;
        while spent < steps.max(1) {
            spent += self.iterate(world, now, random);
        }
        let (action, child) = self.tree.decide(random, |child| child.notes.value);
        self.tree.keep(child, MOST_KEPT_NODES, &mut self.spare);
        for node in &mut self.tree.0[1..] {
            let mean = node.mean();
            (node.visits, node.total) = (1, mean);
            node.notes =
                Notes { exits: 1, exit_total: mean, value: mean, is_stale: true, ..node.notes };
        }
        self.actions[action]
    }

    /// Returns the ticks that it simulated.
    fn iterate(&mut self, world: &World, now: &State, random: &mut Random) -> u32 {
        let Self { tree, state, path, actions, trail, .. } = self;
        state.clone_from(now);
        path.clear();
        path.push(0);
        let mut node = 0;
        while state.ending.is_none() {
            let new = tree.expand(node, actions.len(), random);
            let (action, child) = new.unwrap_or_else(|| match draw_below(RANDOM_ONE_IN, random) {
                0 => tree.best(node, random, |_| 0.0),
                _ => tree.descend(node, random, |child| child.notes.value - child.notes.taboo),
            });
            state.step(world, actions[action], random);
            path.push(child);
            let notes = &mut tree.0[child].notes;
            let was_stale = std::mem::take(&mut notes.is_stale);
            if new.is_some() || was_stale {
                let is_known = state.avatar().is_some_and(|(_, sprite)| trail.contains(&sprite.at));
                notes.taboo = if is_known { TABOO } else { 0.0 };
            }
            if new.is_some() || was_stale && node == 0 {
                break;
            }
            node = child;
        }
        let depth = path.len() as u32 - 1;
        self.back_up(result_of(&self.state, depth));
        depth
    }

    fn back_up(&mut self, result: f64) {
        let nodes = &mut self.tree.0;
        for (height, &index) in self.path.iter().rev().enumerate() {
            let best_child =
                nodes[index].children().map(|(_, child)| nodes[child].notes.value).reduce(f64::max);
            let Node { visits, total, notes, .. } = &mut nodes[index];
            *visits += 1;
            *total += result;
            if height == 0 {
                notes.exits += 1;
                notes.exit_total += result;
            }
            let (visits, exits) = (f64::from(*visits), f64::from(notes.exits));
            notes.value =
                (notes.exit_total + (visits - exits) * best_child.unwrap_or(0.0)) / visits;
        }
    }
}

fn result_of(state: &State, depth: u32) -> f64 {
    let score = state.score as f64;
    let (stake, delay) = (1.0 + score.abs(), f64::from(1 + depth));
    match state.ending {
        None => score,
        Some(Ending::Won) => score + 100.0 * stake,
        Some(_) => score - 2000.0 * stake / (delay * delay),
    }
}
