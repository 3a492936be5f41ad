//! Judging characters by simulated matches.

mod criteria;
mod errand;
mod evaluation;
mod metrics;
pub mod record;
mod survey;
#[cfg(test)]
mod tests;
mod totals;
mod tournament;

pub use criteria::{CRITERIA, Criterion};
pub use errand::{Court, Errand, RoundLog};
pub use evaluation::{Candidate, Evaluation, MAX_REPEATS};
pub use metrics::{Measurement, Metric, Metrics, Style};
pub use survey::Survey;
pub use totals::{Sums, Totals};
pub use tournament::{Engine, Pairing, Progress, Tournament};
