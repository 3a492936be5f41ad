//! Enemy waves for a fort-defence game, after Nordengren (2018).

pub mod attainable;
mod breeding;
#[cfg(feature = "app")]
pub mod cli;
mod csv_file;
pub mod defenders;
pub mod design;
pub mod evolve;
mod file;
pub mod fit;
pub mod formula;
mod game;
#[cfg(any(test, feature = "app"))]
pub mod grid;
pub mod mission;
pub mod rules;
pub mod session;
pub mod siege;
#[cfg(feature = "study")]
mod study_template;
#[cfg(feature = "app")]
mod survey;
#[cfg(test)]
mod tests;
pub mod wave;
#[cfg(feature = "web-arcade")]
mod web;

pub use file::MAX_FILE_BYTES;
pub use game::Waves;
