//! From a description to rules in answer set programming, and from their answers to levels.
//!
//! A [`Run`] only asks and is told: its caller has clingo solve the [`Problem`]s, and plays the [`Trial`].

mod blueprint;
mod findings;
mod genome;
mod palette;
mod program;
mod recipe;
mod run;
#[cfg(test)]
mod tests;
mod trial;

pub use blueprint::Blueprint;
pub use program::Problem;
pub use recipe::{Count, Fitness, Recipe};
pub use run::{Found, Harvest, Run};
pub use trial::{Trial, Trying, Verdict};
