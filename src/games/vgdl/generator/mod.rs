//! Neufeld's level generator. It evolves *rulesets*: programs in answer set programming whose
//! answers are levels of one game.
//!
//! A [`Run`] only asks and is told: its caller has clingo solve the [`SolverInput`]s, and plays the
//! [`Playtest`].

mod constraints;
mod genome;
mod palette;
mod playtest;
mod program;
mod run;
mod search_space;
mod settings;
#[cfg(test)]
mod tests;

pub use playtest::{LevelStats, Playtest, PlaytestJob};
pub use program::SolverInput;
pub use run::{GeneratedLevel, GeneratorResults, Run};
pub use search_space::SearchSpace;
pub use settings::{DEFAULT as DEFAULT_SETTINGS, GeneratorSettings};
