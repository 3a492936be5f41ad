//! What the page calls of board and predator/prey games.

mod play;
mod rules;
