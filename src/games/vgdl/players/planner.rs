//! A best-first search for a win with one seed. It knows the game's random numbers in advance, so
//! it proves that a level can be won, but does not measure how hard that is.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashSet};
use std::hash::{DefaultHasher, Hasher};

use super::PLAYTEST_TICKS;
use crate::games::vgdl::{Ending, World, game_rng};

/// The limit for the total `State::size` of the queued states, which bounds the search's memory.
const MAX_QUEUED_SIZE: usize = 400_000;

/// Returns winning actions, if `steps` simulated ticks find some. It expands the state with the
/// best score first, and of those the earliest.
pub fn plan(world: &World, seed: u32, steps: u32) -> Option<String> {
    let mut waiting = vec![Some((world.start.clone(), game_rng(seed.into()), String::new()))];
    let mut order = BinaryHeap::from([(0, Reverse(0), Reverse(0))]);
    let (mut seen, mut spent, mut held) = (HashSet::new(), 0, world.start.size());
    while let Some((.., Reverse(index))) = order.pop().filter(|_| spent < steps) {
        let (state, rng, actions) = waiting[index].take()?;
        held -= state.size();
        for &action in world.actions(&state) {
            let (mut next, mut rng) = (state.clone(), rng.clone());
            next.step(world, action, &mut rng);
            spent += 1;
            let actions = || format!("{actions}{}", action.letter());
            if next.ending == Some(Ending::Won) {
                return Some(actions());
            }
            let mut hasher = DefaultHasher::new();
            next.hash_position(&mut hasher);
            let is_open = next.ending.is_none() && next.ticks < PLAYTEST_TICKS;
            if is_open && held < MAX_QUEUED_SIZE && seen.insert(hasher.finish()) {
                held += next.size();
                order.push((next.score, Reverse(next.ticks), Reverse(waiting.len())));
                waiting.push(Some((next, rng, actions())));
            }
        }
    }
    None
}
