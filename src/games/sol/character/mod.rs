//! Sol's content: characters, with their genes, files, names and descriptions.

pub mod collection;
mod describe;
mod file;
pub mod genes;
mod naming;
#[cfg(test)]
mod tests;

use std::sync::LazyLock;

pub use describe::{AbilitySummary, Effect};
pub use file::{MAX_FILE_BYTES, name_or_code, read_character};
use serde::{Deserialize, Serialize};

use super::rules::TICKS_PER_SECOND;
use crate::game::Content;

/// A fighter's body and its three abilities. Lengths are in the arena's units, and times in ticks.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Character {
    /// It has no effect on play.
    pub name: String,
    /// The size of its body.
    pub radius: f32,
    /// Its top walking speed, in units a second.
    pub move_velocity: f32,
    /// Its attacks. An index here is called a slot.
    pub abilities: [Ability; 3],
}

/// An attack. Casting it puts a circular hitbox into the arena.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Ability {
    /// It has no effect on play.
    pub name: String,
    /// Whether it counts as a strike or a shot.
    #[serde(rename = "type")]
    pub kind: Kind,
    /// The hitbox's radius.
    pub radius: f32,
    /// How far from the fighter's centre the hitbox appears.
    pub distance_from_char: f32,
    /// How fast the hitbox flies, in units a second.
    pub speed: f32,
    /// The ticks from the press until the hitbox appears.
    pub startup_time: i32,
    /// The ticks for which the hitbox lasts.
    pub active_time: i32,
    /// The ticks of the cast that follow the start-up.
    pub execution_time: i32,
    /// The ticks after those until the fighter has control again.
    pub endlag_time: i32,
    /// The ticks after a cast until it can be cast again.
    pub recharge_time: i32,
    /// What a hit adds to the victim's damage.
    pub damage: f32,
    /// The part of the knockback that every hit has.
    pub base_knockback: f32,
    /// How much the knockback grows with the victim's damage.
    pub knockback_ratio: f32,
    /// How far ahead of the hitbox the point lies from which a victim is thrown.
    pub knockback_point: f32,
    /// Whether a victim is pulled toward that point instead.
    pub knockback_toward_point: bool,
}

/// The kind of an ability. It decides the ability's bounds in a search; the rules treat both alike.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "UPPERCASE")]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
#[non_exhaustive]
pub enum Kind {
    /// A strike.
    #[default]
    Melee,
    /// A shot.
    Projectile,
}

impl Ability {
    /// The ticks for which casting it takes control away.
    pub(crate) fn cast_time(&self) -> i32 {
        self.startup_time + self.execution_time + self.endlag_time
    }

    /// How far its hitbox flies.
    pub(crate) fn travel(&self) -> f32 {
        self.speed * self.active_time as f32 / TICKS_PER_SECOND
    }

    /// The widest gap to a foe that it can cross from a body of `body_radius`.
    pub(crate) fn reach(&self, body_radius: f32) -> f32 {
        self.distance_from_char - body_radius + self.radius + self.travel()
    }
}

impl Character {
    /// The slot that each button casts, from the shortest reach to the longest. Only a person's
    /// input is mapped like this, so measurements do not depend on it.
    pub(crate) fn slots_by_button(&self) -> [usize; 3] {
        let mut slots = [0, 1, 2];
        let reach = |slot: usize| self.abilities[slot].reach(self.radius);
        slots.sort_by(|&a, &b| reach(a).total_cmp(&reach(b)));
        slots
    }

    /// A copy with only the abilities that are `kept`. The others become empty abilities, which no
    /// computer chooses and which cost no time if pressed by mistake.
    pub(crate) fn with_abilities(&self, kept: impl Fn(usize) -> bool) -> Self {
        let ability =
            |slot| if kept(slot) { self.abilities[slot].clone() } else { Ability::default() };
        Self { abilities: std::array::from_fn(ability), ..self.clone() }
    }
}

/// The four characters that the game's authors designed, against which every candidate is measured.
pub fn designed() -> &'static [Character; 4] {
    static DESIGNED: LazyLock<[Character; 4]> = LazyLock::new(|| {
        let files: [&[u8]; 4] = [
            include_bytes!("../../../../characters/designed/frank.json"),
            include_bytes!("../../../../characters/designed/schmathias.json"),
            include_bytes!("../../../../characters/designed/brail.json"),
            include_bytes!("../../../../characters/designed/magnet.json"),
        ];
        files.map(|file| Character::from_file(file).expect("the designed characters are valid"))
    });
    &DESIGNED
}
