//! What the two tree searches share. Both are open-loop: a node is a run of actions, not a state.

use std::sync::LazyLock;

use crate::games::vgdl::engine::draw_below;
use crate::search::Random;

const MOST_ACTIONS: usize = 5;
/// No node has the root as its child.
const UNTRIED: u32 = 0;

#[derive(Clone, Copy, Default)]
pub struct Node<Notes> {
    /// By the place of their action among the avatar's.
    children: [u32; MOST_ACTIONS],
    pub visits: u32,
    pub total: f64,
    pub notes: Notes,
}

impl<Notes> Node<Notes> {
    /// Each with the place of its action.
    pub fn children(&self) -> impl Iterator<Item = (usize, usize)> + use<Notes> {
        let tried = self.children.into_iter().enumerate().filter(|&(_, child)| child != UNTRIED);
        tried.map(|(action, child)| (action, child as usize))
    }

    pub fn mean(&self) -> f64 {
        self.total / f64::from(self.visits.max(1))
    }
}

/// The root comes first.
#[derive(Default)]
pub struct Tree<Notes>(pub Vec<Node<Notes>>);

impl<Notes: Copy + Default> Tree<Notes> {
    pub fn reset(&mut self) {
        self.0.clear();
        self.0.push(Node::default());
    }

    /// Adds a child for a random untried action, if there is one.
    pub fn expand(
        &mut self,
        parent: usize,
        actions: usize,
        random: &mut Random,
    ) -> Option<(usize, usize)> {
        let children = self.0[parent].children;
        let untried = || (0..actions).filter(|&action| children[action] == UNTRIED);
        let count = Some(untried().count()).filter(|&count| count > 0)?;
        let (action, child) = (untried().nth(draw_below(count, random))?, self.0.len());
        self.0[parent].children[action] = child as u32;
        self.0.push(Node::default());
        Some((action, child))
    }

    /// The child with the most `worth` plus the bonus for having been tried little.
    pub fn descend(
        &self,
        parent: usize,
        random: &mut Random,
        worth: impl Fn(&Node<Notes>) -> f64,
    ) -> (usize, usize) {
        let boldness = 2.0 * log_of(self.0[parent].visits + 1);
        self.best(parent, random, |child| {
            worth(child) + (boldness / f64::from(child.visits)).sqrt()
        })
    }

    /// The root's most visited child, or if all tie, the one of most `value`.
    pub fn decide(
        &self,
        random: &mut Random,
        value: impl Fn(&Node<Notes>) -> f64,
    ) -> (usize, usize) {
        let visits = || self.0[0].children().map(|(_, child)| self.0[child].visits);
        let all_tie = visits().min() == visits().max();
        self.best(0, random, |child| if all_tie { value(child) } else { child.visits.into() })
    }

    /// Ties are broken at random. There must be a child.
    pub fn best(
        &self,
        parent: usize,
        random: &mut Random,
        worth: impl Fn(&Node<Notes>) -> f64,
    ) -> (usize, usize) {
        let (mut best, mut most, mut ties) = ((0, 0), f64::NEG_INFINITY, 0);
        for (action, child) in self.0[parent].children() {
            let own = worth(&self.0[child]);
            if own > most {
                (best, most, ties) = ((action, child), own, 1);
            } else if own == most {
                ties += 1;
                best = if draw_below(ties, random) == 0 { (action, child) } else { best };
            }
        }
        best
    }

    /// Makes `child` the root, and drops all that is not under it. At most `most` nodes stay, the shallowest.
    pub fn keep(&mut self, child: usize, most: usize, spare: &mut Self) {
        let kept = &mut spare.0;
        kept.clear();
        kept.push(self.0[child]);
        let mut next = 0;
        while next < kept.len() {
            for (action, old) in kept[next].children() {
                let has_room = kept.len() < most;
                kept[next].children[action] = if has_room { kept.len() as u32 } else { UNTRIED };
                kept.extend(has_room.then_some(self.0[old]));
            }
            next += 1;
        }
        std::mem::swap(self, spare);
    }
}

/// Every step of a descent needs one, and nearly always of a small count.
fn log_of(count: u32) -> f64 {
    static SMALL: LazyLock<[f64; 1024]> =
        LazyLock::new(|| std::array::from_fn(|count| libm::log(count as f64)));
    SMALL.get(count as usize).copied().unwrap_or_else(|| libm::log(count.into()))
}
