//! Enemy waves for a fort-defence game, after Nordengren (2018).

mod attainable;
mod breeding;
#[cfg(feature = "app")]
pub mod cli;
mod csv_file;
mod design;
mod evolve;
mod file;
mod fit;
mod formula;
mod game;
#[cfg(any(test, feature = "app"))]
mod grid;
mod mission;
#[cfg(feature = "app")]
mod picture;
mod players;
mod rules;
pub mod session;
#[cfg(feature = "study")]
mod study_template;
#[cfg(feature = "app")]
mod survey;
#[cfg(test)]
mod tests;
mod wave;
#[cfg(feature = "web-arcade")]
mod web;
mod world;

pub use design::{Curve, Design, Method};
pub use file::MAX_FILE_BYTES;
pub use formula::{Formula, Goal, Measures, Sum};
pub use game::Waves;
pub use mission::{MAX_WAVES, Mission, check_count};
pub use rules::{ENEMIES, POINTS, TYPES};
pub use wave::{MAX_IN_GROUP, Totals, Wave};
