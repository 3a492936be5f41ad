//! Refusals whose words follow from the limit itself, so that the two cannot drift apart.

use std::fmt::Display;
use std::ops::RangeInclusive;

use super::ParseError;

/// `limit` is in whole kB or MB, and `what` is as in "a study".
pub fn check_size(file: &[u8], limit: usize, what: &str) -> Result<(), ParseError> {
    if file.len() <= limit {
        return Ok(());
    }
    let (unit, bytes) =
        if limit.is_multiple_of(1_000_000) { ("MB", 1_000_000) } else { ("kB", 1000) };
    Err(ParseError::new(
        "",
        format!("the file is over the limit of {} {unit} for {what}", limit / bytes),
    ))
}

pub fn check_range<N: PartialOrd + Display>(
    field: &str,
    value: N,
    limits: RangeInclusive<N>,
) -> Result<(), ParseError> {
    if limits.contains(&value) {
        return Ok(());
    }
    let (least, most) = limits.into_inner();
    Err(ParseError::new(field, format!("must be from {least} to {most}, but is {value}")))
}
