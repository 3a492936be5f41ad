//! The genes that only some kinds of ability have.

use serde::{Deserialize, Serialize};

use super::kind::Kind;

/// The genes that only some kinds of ability have. The default changes nothing.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", default)]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Modifiers {
    /// How many shots or traps one cast makes, in a fan.
    pub count: i32,
    /// The degrees between two neighbours in that fan.
    pub spread: i32,
    /// How fast a shot or a trap turns toward the foe, in degrees a second.
    pub curve: i32,
    /// How often a shot bounces off walls and the arena's border.
    pub bounces: i32,
    /// The ticks until a trap can hit.
    pub arm_time: i32,
    /// The ticks that a trap adds to its victim's stun.
    pub hold_time: i32,
    /// A guard that blocks within its first so many ticks strikes back with its own hitbox.
    pub parry_time: i32,
    /// Whether a dash goes away from the aim, and leaves its hitbox behind.
    pub backward: bool,
    /// Whether a guard sends the shots that it blocks back at the foe.
    pub reflects: bool,
}

impl Default for Modifiers {
    fn default() -> Self {
        Self::NONE
    }
}

impl Modifiers {
    pub(crate) const NONE: Self = Self {
        count: 1,
        spread: 0,
        curve: 0,
        bounces: 0,
        arm_time: 0,
        hold_time: 0,
        parry_time: 0,
        backward: false,
        reflects: false,
    };

    /// The names, as in a file, of those that a kind has.
    pub(crate) fn keys(kind: Kind) -> &'static [&'static str] {
        match kind {
            Kind::Melee => &[],
            Kind::Projectile => &["count", "spread", "curve", "bounces"],
            Kind::Dash => &["backward"],
            Kind::Guard => &["parryTime", "reflects"],
            Kind::Trap => &["count", "spread", "curve", "armTime", "holdTime"],
        }
    }

    /// The ones that are true or false, with their names in a file.
    pub(crate) fn flags(&mut self) -> [(&'static str, &mut bool); 2] {
        [("backward", &mut self.backward), ("reflects", &mut self.reflects)]
    }

    /// The share of its damage and knockback that each hitbox deals: the cost of a fan, a curve
    /// and bounces.
    pub(crate) fn power(&self) -> f32 {
        let fan = 2.0 / (self.count + 1) as f32;
        fan / (1.0 + self.curve as f32 / 400.0 + self.bounces as f32 / 12.0)
    }
}
