//! Judging characters by simulated matches against the designed four.

mod criteria;
mod evaluation;
mod metrics;
pub mod record;
mod survey;
#[cfg(test)]
mod tests;

pub use criteria::{CRITERIA, Criterion};
pub use evaluation::{Candidate, Engine, Evaluation, KeepGoing, MAX_REPEATS, Progress};
pub use metrics::{Measurement, Metrics};
pub use survey::Survey;
