//! The fast path: the rules again, with one match in each vector lane.
//!
//! A branch of the [`plain`](super::plain) rules becomes a mask here, and rare work is skipped
//! when no lane needs it. Nothing is approximated: the tests hold the two to the same bits.

mod batch;
mod extended;
mod fight;
mod fighter;
mod hitboxes;
mod learned;
mod players;
mod recorder;
mod seats;
mod stance;
mod stats;
#[cfg(test)]
mod tests;
mod vector;
mod width;

pub use batch::{Batch, MatchQueue, batch};
pub use fight::{Fight, Rules};
pub use seats::{Seat, Seats};
pub use vector::{Floats, Ints, Lanes, lane_count};
pub use width::Width;
