//! What a player did in a level, tick by tick.

use rand::SeedableRng;
use serde::{Deserialize, Serialize};

use super::engine::{Action, LAST_TICK, State, World};
use crate::reading::{ParseError, ensure};
use crate::search::Random;

/// The seed of a game's random numbers, and the player's actions.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct InputLog {
    pub seed: u32,
    /// A letter for each tick.
    pub actions: String,
}

impl InputLog {
    pub fn played(&self, world: &World) -> Result<State, ParseError> {
        let fits = self.actions.len() <= LAST_TICK as usize + 1;
        ensure!(fits, "actions", "there are more than a game has ticks");
        Ok(play(world, self.seed.into(), &Action::parse_all(&self.actions)?))
    }
}

/// The state after `actions`. Those after the game's end are ignored.
pub fn play(world: &World, seed: u64, actions: &[Action]) -> State {
    let (mut state, mut rng) = (world.start.clone(), game_rng(seed));
    actions.iter().for_each(|&action| state.step(world, action, &mut rng));
    state
}

/// The game's own random numbers. They depend on the seed alone, whoever plays.
pub fn game_rng(seed: u64) -> Random {
    Random::seed_from_u64(seed)
}
