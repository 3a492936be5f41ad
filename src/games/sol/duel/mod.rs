//! A match between two people over a network.

#[cfg(any(feature = "app", test))]
pub mod playtest;
mod state;
#[cfg(test)]
mod tests;

pub use state::{Duel, DuelRecord, VERSUS};
