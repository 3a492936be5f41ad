//! Stages: their files, the shapes that the rules see, and the ways across them.

mod arena;
mod file;
mod geometry;
mod layout;
mod passages;
mod routes;
mod shipped;
#[cfg(test)]
pub mod tests;
mod variation;

pub use arena::Arena;
pub use file::{MAX_SHAPES, MAX_STAGE_BYTES, Problem, RADII};
pub use geometry::{Bearing, Geometry, published_pit, published_wall};
pub use layout::{Edge, Edges, Point, Shape, Stage};
pub use shipped::{read_stage, stages};
pub use variation::Half;
