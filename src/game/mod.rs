//! What a game is to the rest of the program: the contract that each one implements.

#[cfg(all(test, feature = "study"))]
mod conformance;
mod contract;
mod erased;
mod hash;
pub mod input_log;
mod job;

pub use contract::{Content, Game, Opponent, Opponents, Outcome, Playback, Words};
pub use erased::{AnyGame, AnyPlayback, ContentInfo};
pub use hash::stable_hash;
#[cfg(test)]
pub use job::{BoxedJob, boxed};
pub use job::{Clock, Job, KeepGoing};
