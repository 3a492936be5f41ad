//! What a game is to the rest of the program: the contract that each one implements.

#[cfg(all(test, feature = "study"))]
mod conformance;
mod contract;
mod daily;
mod erased;
mod hash;
pub mod input_log;
mod job;
#[cfg(feature = "app")]
mod preview;
#[cfg(feature = "duel")]
mod versus;

pub use contract::{Content, Game, Opponent, Opponents, Outcome, Playback, Words};
pub use daily::{CheckDaily, DailyResult};
pub use erased::{AnyGame, AnyPlayback, ContentInfo};
pub use hash::stable_hash;
#[cfg(test)]
pub use job::{BoxedJob, boxed};
pub use job::{Clock, Job, KeepGoing};
#[cfg(feature = "app")]
pub use preview::{Picture, Preview};
#[cfg(feature = "duel")]
pub use versus::{CheckLink, Referee, Setup, Versus};
