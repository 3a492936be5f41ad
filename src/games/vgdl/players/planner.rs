//! A search for a win in one seeded play. It knows how chance will fall, so it is a proof that
//! a level can be won, and no measure of how hard that is.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashSet};
use std::hash::{DefaultHasher, Hasher};

use super::TRIAL_TICKS;
use crate::games::vgdl::engine::{Ending, World};
use crate::games::vgdl::input_log::game_rng;

/// Bounds its memory, whatever the level: the sprites and cells of all states that wait their turn.
const MOST_HELD_SPRITES: usize = 400_000;

/// The winning actions, if `steps` simulated ticks find some. The best score is tried first, and then the soonest.
pub fn plan(world: &World, seed: u32, steps: u32) -> Option<String> {
    let mut waiting = vec![Some((world.start.clone(), game_rng(seed.into()), String::new()))];
    let mut order = BinaryHeap::from([(0, Reverse(0), Reverse(0))]);
    let (mut seen, mut spent, mut held) = (HashSet::new(), 0, world.start.size());
    while let Some((.., Reverse(index))) = order.pop().filter(|_| spent < steps) {
        let (state, rng, actions) = waiting[index].take()?;
        held -= state.size();
        for &action in state.actions(world) {
            let (mut next, mut rng) = (state.clone(), rng.clone());
            next.step(world, action, &mut rng);
            spent += 1;
            let actions = || format!("{actions}{}", action.letter());
            if next.ending == Some(Ending::Won) {
                return Some(actions());
            }
            let mut hasher = DefaultHasher::new();
            next.hash_position(&mut hasher);
            let is_open = next.ending.is_none() && next.ticks < TRIAL_TICKS;
            if is_open && held < MOST_HELD_SPRITES && seen.insert(hasher.finish()) {
                held += next.size();
                order.push((next.score, Reverse(next.ticks), Reverse(waiting.len())));
                waiting.push(Some((next, rng, actions())));
            }
        }
    }
    None
}
