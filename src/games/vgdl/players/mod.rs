//! Computer players. Their budgets are simulated ticks, so a seed fixes what they do.

mod mcts;
mod olets;
mod planner;
#[cfg(test)]
mod tests;
mod tree;

use rand::SeedableRng;
use serde::{Deserialize, Serialize};

use self::mcts::SampleMcts;
use self::olets::Olets;
pub use self::planner::plan;
use super::engine::{Action, LAST_TICK, State, World};
use super::input_log::{InputLog, game_rng};
use crate::game::{Job, KeepGoing};
use crate::search::Random;

/// A playtest stops after this many ticks: one over 1,000, so that a Timeout of 1,000 can win.
pub const PLAYTEST_TICKS: i32 = 1001;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
#[cfg_attr(feature = "app", derive(clap::ValueEnum))]
pub enum Agent {
    /// OLETS
    Strong,
    /// sampleMCTS
    Weak,
    Random,
    /// Does nothing
    Idle,
}

/// One play of a level by a computer, which can be paused and resumed.
pub struct Play {
    pub agent: Agent,
    pub state: State,
    pub inputs: InputLog,
    pub is_done: bool,
    /// The strong and the weak player's searches. One that is not used allocates nothing.
    searches: (Olets, SampleMcts),
    steps: u32,
    /// The game's own random numbers. The player's simulations never see them.
    rng: Random,
    player_rng: Random,
}

impl Play {
    /// `steps` is the budget of simulated ticks for each move.
    pub fn new(world: &World, agent: Agent, steps: u32, seed: u32) -> Self {
        let (state, inputs) = (world.start.clone(), InputLog { seed, actions: String::new() });
        let (rng, player_rng) = (game_rng(seed.into()), Random::seed_from_u64(!u64::from(seed)));
        let searches = Default::default();
        Self { agent, state, inputs, is_done: false, searches, steps, rng, player_rng }
    }

    pub fn is_won(&self) -> bool {
        self.state.won() == Some(true)
    }

    /// Plays on, and sets `is_done` once the game is over or has reached `max_ticks`.
    pub fn advance(&mut self, world: &World, max_ticks: i32, keep_going: KeepGoing) {
        while self.state.ending.is_none() && self.state.ticks < max_ticks {
            let Self { state, steps, player_rng, searches: (olets, mcts), .. } = self;
            let action = match self.agent {
                Agent::Strong => olets.choose(world, state, *steps, player_rng),
                Agent::Weak => mcts.choose(world, state, *steps, player_rng),
                Agent::Random => world.random_action(state, player_rng),
                Agent::Idle => Action::Wait,
            };
            state.step(world, action, &mut self.rng);
            self.inputs.actions.push(action.letter());
            if !keep_going() {
                return;
            }
        }
        // A search's tree is most of a play's memory, so it is freed at once.
        self.searches = Default::default();
        self.is_done = true;
    }
}

/// A computer's play of a level to its end, for the page to watch.
pub struct PlayJob {
    world: World,
    pub play: Play,
}

impl PlayJob {
    pub fn new(world: World, agent: Agent, steps: u32, seed: u32) -> Self {
        Self { play: Play::new(&world, agent, steps, seed), world }
    }
}

impl Job for PlayJob {
    type Output = InputLog;

    fn advance(&mut self, keep_going: KeepGoing) -> Option<InputLog> {
        self.play.advance(&self.world, i32::MAX, keep_going);
        self.play.is_done.then(|| self.play.inputs.clone())
    }

    /// This is a lower bound, since most plays end long before the last tick.
    fn done(&self) -> f64 {
        f64::from(self.play.state.ticks) / f64::from(LAST_TICK + 1)
    }
}
