//! Balance in skilled hands, and the searches for it.
//!
//! Balance is measured by restricted play (Jaffe et al., 2012): a learned player fights with only
//! a part of a character, against opponents who have all of theirs.

mod archive;
mod assessment;
mod brood;
mod candidate;
mod config;
mod criteria;
#[cfg(feature = "app")]
pub mod experiment;
mod findings;
#[cfg(feature = "app")]
pub mod gallery;
mod judges;
mod limits;
mod match_ups;
mod matches;
mod picking;
mod race;
mod rebalance;
mod repair;
mod restriction;
mod roster;
mod run;
mod settings;
mod shipped;
mod statistics;
mod style;
mod suggestion;
mod surrogate;
#[cfg(test)]
mod tests;
mod tuning;

pub use archive::Archive;
pub use assessment::{Assessment, Assessor};
pub use brood::Brood;
pub use candidate::Candidate;
pub use config::{BalancedConfig, Start};
pub use findings::{Finding, findings, percent};
pub use judges::{Counts, Judge, Judges};
#[cfg(feature = "web-sol")]
pub use limits::Limits;
pub use match_ups::MatchUps;
pub use rebalance::Rebalance;
pub use roster::{Roster, roster};
pub use run::BalancedRun;
pub use settings::{BalancedSettings, Moves};
pub use shipped::starters;
pub use statistics::Statistics;
pub use style::{Axis, bins_of};
pub use suggestion::Suggester;
