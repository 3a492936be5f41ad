//! The rules of play. Its oddities are GVGAI's, and recorded results depend on them.
//!
//! A [`World`] holds all that never changes, so a [`State`] is little to copy. Walls, floors and
//! other sprites that can only be removed are *fixed*: a bit in their cell, and no more.

mod classes;
mod contacts;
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
use crate::reading::{ParseError, excerpt};
use crate::search::Random;

/// The tick with this number is the last: a game that is not over by then is lost.
pub const LAST_TICK: i32 = 2000;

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

    /// In either case, with blanks left out.
    pub fn parse_all(letters: &str) -> Result<Vec<Self>, ParseError> {
        let parse = |(letter, number): (char, usize)| {
            let found = Self::LETTERS.iter().find(|(own, _)| own.eq_ignore_ascii_case(&letter));
            found.map(|&(_, action)| action).ok_or_else(|| {
                let letter = excerpt(&letter.to_string());
                ParseError::new(
                    "actions",
                    format!("letter {number} is \"{letter}\", and not one of U, D, L, R, A and N"),
                )
            })
        };
        letters.chars().filter(|c| !c.is_whitespace()).zip(1..).map(parse).collect()
    }
}

/// Stored replays depend on these draws, so they are not left to a library's next version.
pub fn draw_below(bound: usize, random: &mut Random) -> usize {
    (((random.next_u64() >> 32) * bound as u64) >> 32) as usize
}

fn happens(chance: f64, random: &mut Random) -> bool {
    chance >= 1.0 || chance > 0.0 && ((random.next_u64() >> 32) as f64) < chance * 4_294_967_296.0
}

fn any_way(random: &mut Random) -> Facing {
    Facing::ALL[draw_below(4, random)]
}
