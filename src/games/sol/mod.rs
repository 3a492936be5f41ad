//! Sol, a top-down fighting game for two, after Skjærseth and Vinje (2020).

pub mod atlas;
pub mod audit;
pub mod benchmark;
pub mod character;
pub mod evolve;
#[cfg(feature = "app")]
pub mod experiment;
pub mod input;
pub mod lanes;
pub mod live;
pub mod measure;
pub mod plain;
pub mod replay;
pub mod rules;
pub mod strong;
pub mod tactics;
#[cfg(test)]
pub mod testing;
