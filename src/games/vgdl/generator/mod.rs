//! From a description to rules in answer set programming, and from their answers to levels.
//!
//! A [`Run`] only asks and is told: its caller has clingo solve the [`SolverInput`]s, and plays the [`Trial`].

mod blueprint;
mod findings;
mod genome;
mod palette;
mod program;
mod run;
mod settings;
#[cfg(test)]
mod tests;
mod trial;

pub use blueprint::Blueprint;
pub use program::SolverInput;
pub use run::{GeneratedLevel, GeneratorResults, Run};
pub use settings::{Count, Fitness, GeneratorSettings};
pub use trial::{Trial, TrialJob, Verdict};
