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
use super::engine::{Action, Ending, State, World, draw_below};
use crate::games::KeepGoing;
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
    luck: Random,
    whim: Random,
}

/// The game's chance in the play with this seed, whoever plays.
pub fn luck_of(seed: u64) -> Random {
    Random::seed_from_u64(seed)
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
        let (luck, whim) = (luck_of(seed.into()), Random::seed_from_u64(!u64::from(seed)));
        Self { seed, state: world.start.clone(), actions: String::new(), mind, steps, luck, whim }
    }

    pub fn is_won(&self) -> bool {
        self.state.ending == Some(Ending::Won)
    }

    /// Whether it has got to its end, or to `most_ticks`.
    pub fn advance(&mut self, world: &World, most_ticks: i32, keep_going: KeepGoing) -> bool {
        while self.state.ending.is_none() && self.state.ticks < most_ticks {
            if !keep_going() {
                return false;
            }
            let Self { state, steps, whim, .. } = self;
            let action = match &mut self.mind {
                Mind::Strong(olets) => olets.choose(world, state, *steps, whim),
                Mind::Weak(sampler) => sampler.choose(world, state, *steps, whim),
                Mind::Random => random_action(world, state, whim),
                Mind::Idle => Action::Wait,
            };
            state.step(world, action, &mut self.luck);
            self.actions.push(action.letter());
        }
        // Its tree is most of its memory.
        self.mind = Mind::Idle;
        true
    }
}

pub fn random_action(world: &World, state: &State, random: &mut Random) -> Action {
    let actions = state.actions(world);
    actions[draw_below(actions.len(), random)]
}
