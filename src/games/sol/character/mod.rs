//! Sol's content: characters, with their genes, files, names and descriptions.

pub mod collection;
mod describe;
mod file;
pub mod genes;
mod kind;
mod look;
mod modifiers;
mod naming;
mod stored;
#[cfg(test)]
mod tests;

use std::sync::LazyLock;

pub use describe::{AbilitySummary, Effect};
pub use file::{MAX_FILE_BYTES, name_or_code, read_character};
use include_dir::{Dir, include_dir};
pub use kind::Kind;
pub use look::{Face, Look};
pub use modifiers::Modifiers;

use super::rules::TICKS_PER_SECOND;
use crate::game::Content;

/// A fighter's body and its three abilities. Lengths are in the arena's units, and times in ticks.
#[derive(Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify), serde(rename_all = "camelCase"))]
#[non_exhaustive]
pub struct Character {
    /// It has no effect on play.
    pub name: String,
    /// The size of its body.
    pub radius: f32,
    /// Its top walking speed, in units a second.
    pub move_velocity: f32,
    /// Its moves. An index here is called a slot.
    pub abilities: [Ability; 3],
    /// Its colours and face, as far as they do not follow from its genes.
    #[cfg_attr(feature = "web-sol", tsify(optional))]
    pub look: Look,
}

/// A move. Casting it puts a circular hitbox into the arena, unless its [`Kind`] says otherwise.
#[derive(Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify), serde(rename_all = "camelCase"))]
#[non_exhaustive]
pub struct Ability {
    /// It has no effect on play.
    pub name: String,
    /// What sort of move it is.
    #[cfg_attr(feature = "web-sol", serde(rename = "type"))]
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
    /// The genes that only some kinds have.
    #[cfg_attr(feature = "web-sol", tsify(optional))]
    pub modifiers: Modifiers,
}

/// A shot that curves or bounces lasts for at most so many ticks, or it would never leave the arena.
const MAX_STEERED_LIFE: i32 = 180;
/// A dash, a guard or a trap has a use even if its hitbox does not reach past the body.
const MIN_REACH: f32 = 60.0;

impl Ability {
    pub(crate) fn is_classic(&self) -> bool {
        self.kind.is_classic() && self.modifiers == Modifiers::NONE
    }

    /// Whether it stands in for an ability that was taken away.
    pub(crate) fn is_empty(&self) -> bool {
        (self.radius, self.damage, self.base_knockback, self.knockback_ratio)
            == (0.0, 0.0, 0.0, 0.0)
            && !matches!(self.kind, Kind::Dash | Kind::Guard)
    }

    /// The ticks for which casting it takes control away.
    pub(crate) fn cast_time(&self) -> i32 {
        self.startup_time + self.execution_time + self.endlag_time
    }

    /// How many hitboxes a cast makes at the end of its start-up.
    pub(crate) fn hitbox_count(&self) -> i32 {
        match self.kind {
            Kind::Guard => 0,
            Kind::Dash => (self.radius > 0.0).into(),
            _ => self.modifiers.count,
        }
    }

    /// The kind as which the rules treat its hitbox. One that a dash leaves behind is a strike.
    pub(crate) fn hitbox_kind(&self) -> Kind {
        if self.modifiers.backward { Kind::Melee } else { self.kind }
    }

    /// A trap moves only if it curves toward the foe.
    pub(crate) fn hitbox_speed(&self) -> f32 {
        let Modifiers { backward, curve, .. } = self.modifiers;
        if backward || self.kind == Kind::Trap && curve == 0 { 0.0 } else { self.speed }
    }

    /// The ticks for which its hitbox lasts, once it can hit.
    pub(crate) fn hitbox_life(&self) -> i32 {
        let is_steered = self.modifiers.curve > 0 || self.modifiers.bounces > 0;
        match self.hitbox_kind() {
            Kind::Dash => self.execution_time,
            Kind::Projectile if is_steered => self.active_time.min(MAX_STEERED_LIFE),
            _ => self.active_time,
        }
    }

    /// How fast it moves the fighter along the aim. It is negative for a dash backward.
    pub(crate) fn dash_speed(&self) -> f32 {
        match self.kind {
            Kind::Dash if self.modifiers.backward => -self.speed,
            Kind::Dash => self.speed,
            _ => 0.0,
        }
    }

    pub(crate) fn dash_time(&self) -> i32 {
        if self.kind == Kind::Dash { self.execution_time } else { 0 }
    }

    /// The ticks for which it keeps up a guard, and those of them in which it parries.
    pub(crate) fn guard_times(&self) -> [i32; 2] {
        let time = if self.kind == Kind::Guard { self.execution_time } else { 0 };
        [time, self.modifiers.parry_time.min(time)]
    }

    /// The damage, base knockback and knockback ratio of one hitbox.
    pub(crate) fn force(&self) -> [f32; 3] {
        let power = self.modifiers.power();
        [self.damage, self.base_knockback, self.knockback_ratio].map(|gene| gene * power)
    }

    /// How far its hitbox flies.
    pub(crate) fn travel(&self) -> f32 {
        self.hitbox_speed() * self.hitbox_life() as f32 / TICKS_PER_SECOND
    }

    /// The widest gap to a foe that it can cross from a body of `body_radius`.
    pub(crate) fn reach(&self, body_radius: f32) -> f32 {
        let reach = self.distance_from_char - body_radius + self.radius + self.travel();
        if self.kind.is_classic() || self.is_empty() { reach } else { reach.max(MIN_REACH) }
    }
}

impl Character {
    /// Whether it has only the moves of the published game.
    pub(crate) fn is_classic(&self) -> bool {
        self.abilities.iter().all(Ability::is_classic)
    }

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
        // The copy stays as classic as it was, so that the same rules and networks play both.
        let kind = if self.is_classic() { Kind::Melee } else { Kind::Trap };
        let empty = || Ability { kind, ..Ability::default() };
        let ability = |slot| if kept(slot) { self.abilities[slot].clone() } else { empty() };
        Self { abilities: std::array::from_fn(ability), ..self.clone() }
    }
}

/// The evolved characters that come with the game.
pub(crate) fn gallery() -> Vec<Character> {
    static GALLERY: Dir = include_dir!("$CARGO_MANIFEST_DIR/characters/gallery");
    GALLERY.files().filter_map(|file| Character::from_file(file.contents()).ok()).collect()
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
