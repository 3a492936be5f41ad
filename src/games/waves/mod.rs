//! Enemy waves for a fort-defence game, after Nordengren (2018).

pub mod attainable;
mod breeding;
mod csv_file;
pub mod defence;
pub mod defenders;
pub mod design;
pub mod evolve;
mod file;
pub mod fit;
pub mod formula;
#[cfg(any(test, feature = "app"))]
pub mod grid;
pub mod mission;
pub mod rules;
pub mod siege;
#[cfg(test)]
mod tests;
pub mod wave;

pub use file::MAX_FILE_BYTES;
