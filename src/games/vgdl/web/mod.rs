//! What the page calls of VGDL games and their levels.

mod generator;
mod levels;
