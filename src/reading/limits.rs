//! Checks whose messages are built from the limit itself, so that the two cannot drift apart.

use std::fmt::Display;
use std::ops::RangeInclusive;

use super::{ParseError, ensure};

/// Refuses a file over `limit`, which is a whole number of kB or MB. `what` is like "a study".
pub fn check_size(file: &[u8], limit: usize, what: &str) -> Result<(), ParseError> {
    let (unit, bytes) =
        if limit.is_multiple_of(1_000_000) { ("MB", 1_000_000) } else { ("kB", 1000) };
    let size = limit / bytes;
    ensure!(file.len() <= limit, "", "the file is over the limit of {size} {unit} for {what}");
    Ok(())
}

pub fn check_range<N: PartialOrd + Display>(
    field: &str,
    value: N,
    limits: RangeInclusive<N>,
) -> Result<(), ParseError> {
    let (min, max) = (limits.start(), limits.end());
    ensure!(limits.contains(&value), field, "must be from {min} to {max}, but is {value}");
    Ok(())
}
