//! Copying a state and stepping the copy, as tree search does, for timing.

use super::engine::World;
use super::input_log::game_rng;
use super::players::random_action;
use crate::game::Clock;

const STATES: usize = 200;
const ROUNDS: usize = 500;

/// How many a second, from the states of random play.
pub fn copies_and_steps(world: &World, clock: Clock) -> f64 {
    let (mut random, mut state, mut copy) = (game_rng(1), world.start.clone(), world.start.clone());
    let start = clock();
    for _ in 0..STATES {
        for _ in 0..ROUNDS {
            copy.clone_from(&state);
            copy.step(world, random_action(world, &state, &mut random), &mut random);
            std::hint::black_box(&copy);
        }
        state.clone_from(if copy.ending.is_none() { &copy } else { &world.start });
    }
    (STATES * ROUNDS) as f64 / (clock() - start)
}
