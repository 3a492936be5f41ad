//! The tree of both searches. It is open-loop: a node is a sequence of actions, not a state.

use std::sync::LazyLock;

use crate::games::vgdl::engine::draw_below;
use crate::search::Random;

const MAX_ACTIONS: usize = 5;
/// This marks an action without a child. It is the root's index, which is no node's child.
const UNTRIED: u32 = 0;

/// The statistics of one sequence of actions, with each search's own `data`.
#[derive(Clone, Copy, Default)]
pub struct Node<Data> {
    /// The child for each of the avatar's actions.
    children: [u32; MAX_ACTIONS],
    pub visits: u32,
    pub total: f64,
    pub data: Data,
}

impl<Data> Node<Data> {
    pub fn children(&self) -> impl Iterator<Item = Edge> + use<Data> {
        let tried = self.children.into_iter().enumerate().filter(|&(_, child)| child != UNTRIED);
        tried.map(|(action, child)| (action, child as usize))
    }

    pub fn mean(&self) -> f64 {
        self.total / f64::from(self.visits.max(1))
    }
}

/// The index of an action among the avatar's, and the index of the node that it leads to.
type Edge = (usize, usize);

/// The nodes of a tree, with the root first.
#[derive(Default)]
pub struct Tree<Data>(pub Vec<Node<Data>>);

impl<Data: Copy + Default> Tree<Data> {
    pub fn reset(&mut self) {
        self.0.clear();
        self.0.push(Node::default());
    }

    /// Adds a child for a random untried action, if there is one.
    pub fn expand(&mut self, parent: usize, actions: usize, rng: &mut Random) -> Option<Edge> {
        let children = self.0[parent].children;
        let untried = || (0..actions).filter(|&action| children[action] == UNTRIED);
        let count = Some(untried().count()).filter(|&count| count > 0)?;
        let (action, child) = (untried().nth(draw_below(count, rng))?, self.0.len());
        self.0[parent].children[action] = child as u32;
        self.0.push(Node::default());
        Some((action, child))
    }

    /// Selects a child by UCB1: its `value` plus a bonus for having been tried little.
    pub fn descend(
        &self,
        parent: usize,
        rng: &mut Random,
        value: impl Fn(&Node<Data>) -> f64,
    ) -> Edge {
        let exploration = 2.0 * log_of(self.0[parent].visits + 1);
        self.best(parent, rng, |child| {
            value(child) + (exploration / f64::from(child.visits)).sqrt()
        })
    }

    /// Selects the root's most visited child, or if all tie, the one with the highest `value`.
    pub fn decide(&self, rng: &mut Random, value: impl Fn(&Node<Data>) -> f64) -> Edge {
        let visits = || self.0[0].children().map(|(_, child)| self.0[child].visits);
        let all_tie = visits().min() == visits().max();
        self.best(0, rng, |child| if all_tie { value(child) } else { child.visits.into() })
    }

    /// Selects the child of highest `value`, and breaks ties at random. There must be a child.
    pub fn best(
        &self,
        parent: usize,
        rng: &mut Random,
        value: impl Fn(&Node<Data>) -> f64,
    ) -> Edge {
        let (mut best, mut max, mut ties) = ((0, 0), f64::NEG_INFINITY, 0);
        for (action, child) in self.0[parent].children() {
            let own = value(&self.0[child]);
            if own > max {
                (best, max, ties) = ((action, child), own, 1);
            } else if own == max {
                ties += 1;
                best = if draw_below(ties, rng) == 0 { (action, child) } else { best };
            }
        }
        best
    }

    /// Makes `child` the root, and keeps the shallowest `max` nodes under it.
    pub fn keep(&mut self, child: usize, max: usize, spare: &mut Self) {
        let kept = &mut spare.0;
        kept.clear();
        kept.push(self.0[child]);
        let mut next = 0;
        while next < kept.len() {
            for (action, old) in kept[next].children() {
                let has_room = kept.len() < max;
                kept[next].children[action] = if has_room { kept.len() as u32 } else { UNTRIED };
                kept.extend(has_room.then_some(self.0[old]));
            }
            next += 1;
        }
        std::mem::swap(self, spare);
    }
}

/// A cached logarithm. Every step of a descent needs one, nearly always of a small count.
fn log_of(count: u32) -> f64 {
    static SMALL: LazyLock<[f64; 1024]> =
        LazyLock::new(|| std::array::from_fn(|count| libm::log(count as f64)));
    SMALL.get(count as usize).copied().unwrap_or_else(|| libm::log(count.into()))
}
