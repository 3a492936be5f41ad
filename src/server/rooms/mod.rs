//! The rooms in which people duel. They live in memory alone, and `duel/room.rs` has their rules.

mod capacity;
mod ice;
mod registry;
mod socket;

pub use ice::IceServers;
pub use registry::Rooms;
pub use socket::{RELEASE, routes};
