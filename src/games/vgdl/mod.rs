//! Games in VGDL, played as GVGAI plays them, and Neufeld's generator of levels for them.

pub mod benchmark;
#[cfg(feature = "app")]
pub mod cli;
pub mod description;
pub mod engine;
mod game;
pub mod generator;
pub mod input_log;
pub mod layout;
pub mod legend;
pub mod level;
pub mod players;
pub mod presets;
pub mod replay;
pub mod roles;
pub mod scene;
#[cfg(test)]
mod testing;
mod text;
#[cfg(feature = "web-arcade")]
mod web;

pub use game::Vgdl;
