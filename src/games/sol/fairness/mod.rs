//! How fair a stage is to each seat and each style of fighter, and the search for a fair one.

mod report;
mod round_robin;
mod search;
mod style;
#[cfg(test)]
mod tests;

pub use report::StageReporter;
pub use round_robin::{Fairness, ROSTER_SIZES, check_roster};
pub use search::{DEFAULT_GAMES, evolve_stage};
