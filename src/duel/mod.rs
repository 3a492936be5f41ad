//! Two people's play over a network, for any game: the messages, a room's rules, and rollback.
//!
//! Nothing here touches a socket or a clock. `server/rooms/` and the page do that.

pub mod messages;
#[cfg(any(feature = "app", test))]
pub mod network;
pub mod packet;
pub mod peer;
#[cfg(any(feature = "app", test, fuzzing))]
mod play;
mod rollback;
#[cfg(any(feature = "app", test, fuzzing))]
pub mod room;
#[cfg(test)]
mod tests;

pub use rollback::Simulation;
