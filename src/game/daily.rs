//! A game's daily challenge, as the server's board sees it.

use std::ops::RangeInclusive;

use crate::reading::ParseError;

/// Checks the code of a link to what was played, against the codes of its replays. It must be of one
/// of the given days.
pub type CheckDaily = fn(&str, &[String], RangeInclusive<u32>) -> Result<DailyResult, ParseError>;

/// A result that the game has checked by playing it again. More wins are better, then fewer losses,
/// and then fewer ticks.
pub struct DailyResult {
    /// Counted from 1970, in UTC.
    pub day: u32,
    /// The inputs give this result only with this number, so a copy of them has the same one.
    pub salt: u64,
    /// The code of a link to what was played.
    pub code: String,
    /// What the board calls a player who gives no name.
    pub default_name: String,
    pub wins: u8,
    pub losses: u8,
    pub ticks: u32,
}
