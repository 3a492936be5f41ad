//! A fighter's body and its three abilities.

pub mod collection;
mod describe;
mod file;
pub mod genes;
mod naming;
#[cfg(test)]
mod tests;

use std::sync::LazyLock;

pub use describe::{Effect, Sketch};
pub use file::MAX_FILE_BYTES;
use serde::{Deserialize, Serialize};

use super::rules::TICKS_PER_SECOND;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Character {
    pub name: String,
    pub radius: f32,
    pub move_velocity: f32,
    pub abilities: [Ability; 3],
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Ability {
    pub name: String,
    #[serde(rename = "type")]
    pub kind: Kind,
    pub radius: f32,
    pub distance_from_char: f32,
    pub speed: f32,
    pub startup_time: i32,
    pub active_time: i32,
    pub execution_time: i32,
    pub endlag_time: i32,
    pub recharge_time: i32,
    pub damage: f32,
    pub base_knockback: f32,
    pub knockback_ratio: f32,
    pub knockback_point: f32,
    pub knockback_toward_point: bool,
}

/// Decides an ability's bounds in the search; the rules treat both kinds alike.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "UPPERCASE")]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub enum Kind {
    #[default]
    Melee,
    Projectile,
}

impl Ability {
    /// Ticks without control.
    pub fn cast_time(&self) -> i32 {
        self.startup_time + self.execution_time + self.endlag_time
    }

    /// How far its hitbox flies.
    pub fn travel(&self) -> f32 {
        self.speed * self.active_time as f32 / TICKS_PER_SECOND
    }

    /// The widest gap to a foe that it can cross from a body of `body_radius`.
    pub fn reach(&self, body_radius: f32) -> f32 {
        self.distance_from_char - body_radius + self.radius + self.travel()
    }
}

impl Character {
    /// For each button, the slot that it casts: from the shortest reach to the longest. It is only
    /// the person's hands that go through this, so the character measures as it always did.
    pub fn slots_by_button(&self) -> [usize; 3] {
        let mut slots = [0, 1, 2];
        let reach = |slot: usize| self.abilities[slot].reach(self.radius);
        slots.sort_by(|&a, &b| reach(a).total_cmp(&reach(b)));
        slots
    }

    /// With only the abilities that are `kept`. What takes the others' places reaches nothing, so no
    /// computer chooses it, and it costs no time if a finger slips.
    pub fn keeping(&self, kept: impl Fn(usize) -> bool) -> Self {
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
