//! Measures characters by simulated matches.

mod analyser;
mod criteria;
mod evaluator;
mod metrics;
pub mod record;
mod task;
#[cfg(test)]
mod tests;
mod totals;
mod tournament;

pub use analyser::Analyser;
pub use criteria::{CRITERIA, Criterion};
pub use evaluator::{Candidate, Evaluator, MAX_REPEATS};
pub use metrics::{Measurement, Metric, Metrics, Style};
pub use task::{MatchRunner, RoundLog, Rounds, Task};
pub use totals::{Sums, Totals};
pub use tournament::{Accumulator, Engine, Pairing, Progress, Tournament};
