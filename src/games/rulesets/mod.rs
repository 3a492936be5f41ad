//! Whole games as genomes, after Halim and Baig. There are two genres, `board` and `chase`, and
//! each is a game in the registry. The files here are what they share: content, runs and replays.

mod archive;
pub mod board;
mod chase;
#[cfg(feature = "app")]
pub mod cli;
#[cfg(feature = "app")]
mod comparison;
#[cfg(feature = "duel")]
mod duel;
mod game;
mod genre;
mod learning;
mod network;
#[cfg(feature = "app")]
mod picture;
mod replay;
mod ruleset;
mod run;
mod spec;
#[cfg(feature = "study")]
mod study_template;
#[cfg(test)]
mod tests;
#[cfg(feature = "web-arcade")]
mod web;

pub use genre::Genre;
pub use ruleset::{MAX_FILE_BYTES, Ruleset};
