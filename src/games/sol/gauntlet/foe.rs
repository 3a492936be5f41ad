//! A run's foe, stored as the few choices that made it.

use serde::{Deserialize, Serialize};

use super::habits::Habit;
use super::power::with_power;
use crate::games::sol::balanced::starters;
use crate::games::sol::character::Character;
use crate::games::sol::mutation::Mutation;

pub const MAX_CHANGES: usize = 4;

/// The evolved fighters that every run draws on.
pub fn pool() -> &'static [Character] {
    starters(true)
}

/// One of the pool's fighters with some changes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Foe {
    /// Its index in the pool.
    pub ancestor: u8,
    /// Each picks from the changes that suit it by then, so every number stands for one.
    pub changes: Vec<u8>,
    /// The power that makes it an even match for the player's fighter.
    pub power: i8,
    /// What it was bred to punish.
    pub habit: Option<Habit>,
}

impl Foe {
    /// One of the pool's fighters as it is.
    pub fn of(ancestor: u8) -> Self {
        Self { ancestor, changes: Vec::new(), power: 0, habit: None }
    }

    /// With `handicap` steps of power on top of its own.
    pub fn character(&self, handicap: i8) -> Character {
        let mut character = pool()[usize::from(self.ancestor)].clone();
        for &number in &self.changes {
            let changes = Mutation::changes_for(&character);
            if let Some(index) = usize::from(number).checked_rem(changes.len()) {
                character = changes[index].applied(&character, &character);
            }
        }
        with_power(&character, self.power + handicap)
    }
}
