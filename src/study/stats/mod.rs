//! What rankings and ratings show. `docs/statistics.md` gives the method.

mod analysis;
mod groups;
mod model;
mod resampling;
mod summaries;
#[cfg(test)]
mod tests;

pub use analysis::{Analysis, Standing, analyse};
pub use groups::Contest;
pub use summaries::{Correlation, Interval, correlate, mean_with_interval};

/// With fewer, intervals would mislead.
pub const FEWEST_PARTICIPANTS: usize = 10;
