//! Sol as an environment for reinforcement learning. An agent gets the observations, actions and
//! limits of a [`learned`](super::learned) player, and one step is one decision.
//!
//! Like the computers, an agent first decides a reaction time before the match begins. So the first
//! two steps of an episode both see the opening state.

mod action_log;
mod episode;
mod rewards;
mod settings;
#[cfg(test)]
mod tests;
mod vector;

pub use episode::Episode;
pub use rewards::Rewards;
pub use settings::{ActionIndices, Occupant, Settings};
pub use vector::{Buffers, VectorEnvironment};
