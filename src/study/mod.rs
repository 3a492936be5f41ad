//! Play-test studies: what is asked, what a participant sees and answers, and what that shows.

pub mod answers_file;
pub mod arrangement;
pub mod definition;
mod file;
pub mod leaderboard;
pub mod messages;
pub mod playable;
pub mod rankings;
mod rankings_file;
pub mod results;
pub mod script;
pub mod session;
pub mod session_set;
pub mod stats;
pub mod templates;
#[cfg(test)]
mod tests;

pub use file::{MAX_FILE_BYTES, MAX_ITEMS};
pub use rankings_file::MAX_CSV_BYTES;
