//! Sol, a top-down fighting game for two, after Skjærseth and Vinje (2020).

pub mod atlas;
pub mod audit;
pub mod balanced;
pub mod benchmark;
pub mod breeding;
pub mod challenge;
pub mod character;
pub mod checkpoint;
#[cfg(feature = "app")]
pub mod cli;
pub mod computer;
#[cfg(feature = "duel")]
pub mod duel;
#[cfg(any(feature = "python", test))]
mod environment;
pub mod evolve;
#[cfg(feature = "app")]
pub mod experiment;
pub mod fairness;
pub mod figure;
mod game;
pub mod gauntlet;
pub mod input;
pub mod lanes;
pub mod learned;
pub mod library;
pub mod live;
pub mod map_run;
pub mod measure;
pub mod mechanics;
pub mod move_preview;
pub mod mutation;
pub mod plain;
#[cfg(feature = "app")]
mod preview;
pub mod profile;
#[cfg(feature = "python")]
mod python;
pub mod replay;
pub mod rules;
pub mod series;
pub mod stage;
pub mod strong;
#[cfg(feature = "study")]
pub mod study_template;
pub mod summary;
pub mod tactics;
#[cfg(test)]
pub mod testing;
#[cfg(feature = "web-sol")]
mod web;

pub use game::Sol;
