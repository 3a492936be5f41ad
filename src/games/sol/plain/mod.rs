//! The rules, one match at a time, in plain branching code. Read these first.
//!
//! They play the page's live matches, and are the reference and the speed baseline for
//! [`lanes`](super::lanes), which must give the same bits.

mod fight;
mod fighter;
mod hitbox;
mod learned;
mod player;
mod simulate;
mod stance;
#[cfg(test)]
mod tests;

pub use fight::Fight;
pub use fighter::{Cast, Fighter};
pub use learned::LearnedPlayer;
pub use player::Player;
pub use simulate::{simulate, simulate_watched};
