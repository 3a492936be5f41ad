//! What rankings and ratings show. `docs/statistics.md` gives the method.

mod analysis;
mod groups;
mod model;
mod resampling;
mod summaries;
#[cfg(test)]
mod tests;

pub use analysis::{Analysis, Standing, analyse};
pub use groups::GroupComparison;
pub use summaries::{Correlation, Interval, correlate, mean_with_interval};
