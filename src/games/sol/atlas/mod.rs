//! The atlas of play styles: Sol's side of [`search::atlas`](crate::search::atlas).

mod brief;
mod brief_file;
mod chart;
mod evidence;
pub mod gallery;
pub mod map;
pub mod roster;
mod run;
#[cfg(test)]
mod tests;
mod variation;

pub use brief::Brief;
pub use brief_file::MAX_BRIEF_BYTES;
pub use chart::{Chart, Find};
pub use evidence::{Worth, weigh_abilities};
pub use run::{AtlasRun, Plan};
