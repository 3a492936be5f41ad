//! How fair a stage is to each seat and each style of fighter, and the search for a fair one.

mod report;
mod round_robin;
mod search;
mod style;
#[cfg(test)]
mod tests;

pub use report::{StageReport, StageReporter};
pub use round_robin::{Fairness, ROSTER_SIZES, check_roster};
pub use search::{DEFAULT_GAMES, EvolvedStage, evolve_stage};
pub use style::FightingStyle;
