//! What the page calls of enemy waves.

mod missions;
mod play;
