//! Games in the Video Game Description Language (VGDL), played as the GVGAI framework plays them,
//! and Neufeld's generator of levels for them.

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
#[cfg(feature = "app")]
mod picture;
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

pub use description::Description;
pub use engine::{Action, Ending, State, World};
pub use game::Vgdl;
pub use input_log::{InputLog, game_rng};
pub use layout::Layout;
pub use level::Level;
pub use presets::presets;
pub use scene::LevelScene;
