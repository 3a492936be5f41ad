//! Computer players. Their budgets are simulated ticks, so a seed fixes what they do.

mod olets;
mod planner;
mod sampler;
#[cfg(test)]
mod tests;
mod tree;

use rand::SeedableRng;
use serde::{Deserialize, Serialize};

use self::olets::Olets;
pub use self::planner::plan;
use self::sampler::Sampler;
use super::engine::{Action, Ending, LAST_TICK, State, World, draw_below};
use super::input_log::{InputLog, game_rng};
use crate::game::{Job, KeepGoing};
use crate::search::Random;

/// A level is tried for so many ticks. It is one over 1,000, so that a Timeout of 1,000 can win.
pub const TRIAL_TICKS: i32 = 1001;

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

enum Mind {
    Strong(Olets),
    Weak(Sampler),
    Random,
    Idle,
}

/// One play of a level by a computer, which can be broken off and taken up again.
pub struct Play {
    pub seed: u32,
    pub state: State,
    pub actions: String,
    mind: Mind,
    steps: u32,
    /// The game's own. The player's simulations never see it.
    rng: Random,
    player_rng: Random,
}

impl Play {
    /// `steps` is the budget for each move.
    pub fn new(world: &World, agent: Agent, steps: u32, seed: u32) -> Self {
        let mind = match agent {
            Agent::Strong => Mind::Strong(Olets::default()),
            Agent::Weak => Mind::Weak(Sampler::default()),
            Agent::Random => Mind::Random,
            Agent::Idle => Mind::Idle,
        };
        let (rng, player_rng) = (game_rng(seed.into()), Random::seed_from_u64(!u64::from(seed)));
        Self {
            seed,
            state: world.start.clone(),
            actions: String::new(),
            mind,
            steps,
            rng,
            player_rng,
        }
    }

    pub fn is_won(&self) -> bool {
        self.state.ending == Some(Ending::Won)
    }

    /// Whether it has got to its end, or to `most_ticks`.
    pub fn advance(&mut self, world: &World, most_ticks: i32, keep_going: KeepGoing) -> bool {
        while self.state.ending.is_none() && self.state.ticks < most_ticks {
            let Self { state, steps, player_rng, .. } = self;
            let action = match &mut self.mind {
                Mind::Strong(olets) => olets.choose(world, state, *steps, player_rng),
                Mind::Weak(sampler) => sampler.choose(world, state, *steps, player_rng),
                Mind::Random => random_action(world, state, player_rng),
                Mind::Idle => Action::Wait,
            };
            state.step(world, action, &mut self.rng);
            self.actions.push(action.letter());
            if !keep_going() {
                return false;
            }
        }
        // Its tree is most of its memory.
        self.mind = Mind::Idle;
        true
    }
}

/// A computer's play of a level to its end, for the page to watch.
pub struct PlayJob(World, Play);

impl PlayJob {
    pub fn new(world: World, agent: Agent, steps: u32, seed: u32) -> Self {
        let play = Play::new(&world, agent, steps, seed);
        Self(world, play)
    }

    /// The inputs so far.
    pub fn inputs(&self) -> InputLog {
        InputLog { seed: self.1.seed, actions: self.1.actions.clone() }
    }
}

impl Job for PlayJob {
    type Output = InputLog;

    fn advance(&mut self, keep_going: KeepGoing) -> Option<InputLog> {
        self.1.advance(&self.0, i32::MAX, keep_going).then(|| self.inputs())
    }

    /// Most plays end long before the last tick.
    fn done(&self) -> f64 {
        f64::from(self.1.state.ticks) / f64::from(LAST_TICK + 1)
    }
}

pub fn random_action(world: &World, state: &State, random: &mut Random) -> Action {
    let actions = state.actions(world);
    actions[draw_below(actions.len(), random)]
}
