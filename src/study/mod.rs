//! Play-test studies: what is asked, what a participant sees and answers, and what that shows.

pub mod answers_file;
mod arrangement;
mod definition;
mod file;
pub mod leaderboard;
pub mod messages;
mod playable;
pub mod rankings;
pub mod results;
mod script;
mod session;
pub mod session_set;
pub mod stats;
pub mod templates;
#[cfg(test)]
mod tests;

pub use arrangement::{Turn, least_used};
pub use definition::{Completion, Form, Item, MAX_ITEMS, Question, Step, StepKind, Study};
pub use file::MAX_FILE_BYTES;
pub use playable::{OpponentSetting, PlayResult, Playable};
pub use rankings::{MAX_CSV_BYTES, Rankings};
pub use script::{Script, Task};
pub use session::{
    Answer, CheckedPlay, InputDevice, MAX_COMMENT_CHARS, Play, Recruitment, Session,
};
