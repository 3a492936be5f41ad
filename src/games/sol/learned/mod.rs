//! The learned players: what a network sees and does, and the file that holds its weights.
//!
//! All of it is written once over [`Real`](crate::math::Real), so the plain rules and the lanes
//! share it and get the same bits. For the lanes' sake it is `inline(always)`, without closures.

mod abilities;
pub mod action;
mod controller;
mod description;
mod extended;
mod features;
mod forecast;
pub mod inference;
mod layer;
pub mod network;
pub mod observation;
mod player;
pub mod shipped;
mod skill;
pub mod state;
mod surroundings;
#[cfg(test)]
pub mod tests;
mod threats;
mod weights_file;

pub use action::{Decision, TICKS_PER_DECISION};
pub use controller::{Controller, MAX_DELAY};
pub use description::describe;
pub use network::{Network, WeightsId};
pub use observation::Features;
pub use player::Player;
pub use skill::Skill;
pub use weights_file::{FloatLayer, MAX_WEIGHTS_BYTES};
