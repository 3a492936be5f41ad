//! The atlas of play styles: Sol's side of [`search::atlas`](crate::search::atlas).

mod archive;
mod bounds;
pub mod gallery;
pub mod map;
pub mod roster;
mod run;
mod settings;
mod settings_file;
mod statistics;
#[cfg(test)]
mod tests;
mod traits;
mod variation;
#[cfg(feature = "python")]
mod vector;

pub use archive::{Archive, Elite};
pub use bounds::{Bounds, change_genes};
pub use run::{AtlasConfig, AtlasRun};
pub use settings::AtlasSettings;
pub use settings_file::MAX_SETTINGS_BYTES;
pub use statistics::{Worth, spread, weigh_abilities};
pub use traits::TRAITS;
#[cfg(feature = "python")]
pub use vector::GeneVector;
