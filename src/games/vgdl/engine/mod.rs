//! The simulator. It copies GVGAI's oddities, because recorded results depend on them.
//!
//! A [`World`] holds all that never changes, so a [`State`] is cheap to copy. Walls, floors and
//! other sprites that can only be removed are *fixed*: they are stored as one bit in their cell.
//! All other sprites are *free*.

mod classes;
mod collisions;
mod effects;
mod paths;
mod state;
#[cfg(test)]
mod tests;
mod tick;
mod world;

use rand::Rng;
pub use state::{Ending, Sprite, State};
pub use world::World;

use super::description::Facing;
use crate::reading::{ParseError, bail, excerpt};
use crate::search::Random;

/// The tick with this number is the last: a game that is not over by then is lost.
pub const LAST_TICK: i32 = 2000;

/// What the player does in one tick.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Go(Facing),
    Use,
    Wait,
}

impl Action {
    const LETTERS: [(char, Self); 6] = [
        ('U', Self::Go(Facing::Up)),
        ('D', Self::Go(Facing::Down)),
        ('L', Self::Go(Facing::Left)),
        ('R', Self::Go(Facing::Right)),
        ('A', Self::Use),
        ('N', Self::Wait),
    ];

    pub fn letter(self) -> char {
        Self::LETTERS.iter().find(|&&(_, action)| action == self).map_or('N', |&(letter, _)| letter)
    }

    /// Reads a letter for each action, in upper or lower case, and skips white space.
    pub fn parse_all(letters: &str) -> Result<Vec<Self>, ParseError> {
        let parse = |(letter, number): (char, usize)| {
            let found = Self::LETTERS.iter().find(|(own, _)| own.eq_ignore_ascii_case(&letter));
            let Some(&(_, action)) = found else {
                let found = format!("letter {number} is \"{}\"", excerpt(&letter.to_string()));
                bail!("actions", "{found}, and not one of U, D, L, R, A and N");
            };
            Ok(action)
        };
        letters.chars().filter(|c| !c.is_whitespace()).zip(1..).map(parse).collect()
    }
}

/// A number under `bound`. Replays depend on these draws, so no library's update may change them.
pub fn draw_below(bound: usize, rng: &mut Random) -> usize {
    (((rng.next_u64() >> 32) * bound as u64) >> 32) as usize
}

fn happens(chance: f64, rng: &mut Random) -> bool {
    chance >= 1.0 || chance > 0.0 && ((rng.next_u64() >> 32) as f64) < chance * 4_294_967_296.0
}

fn random_facing(rng: &mut Random) -> Facing {
    Facing::ALL[draw_below(4, rng)]
}
