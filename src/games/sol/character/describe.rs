//! Describes an ability in plain words.

use serde::Serialize;

use super::{Ability, Kind};

/// Where a hit sends the foe, which `knockbackPoint` and `knockbackTowardPoint` decide together.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub enum Effect {
    /// Onward, in the direction of the attack.
    Push,
    /// Back toward the attacker.
    Pull,
    /// Out from the hitbox's middle.
    Scatter,
    /// In to the hitbox's middle.
    Gather,
}

/// What the page says about an ability.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub struct AbilitySummary {
    pub effect: Effect,
    /// A phrase such as "slow, wide shot, pulls".
    pub summary: String,
}

const TYPICAL_BODY_RADIUS: f32 = 36.0;
/// The damage at which knockbacks are compared.
const TYPICAL_DAMAGE: f32 = 1500.0;

impl Ability {
    pub(crate) fn effect(&self) -> Effect {
        let contact = self.radius + TYPICAL_BODY_RADIUS;
        // A moving hitbox meets its foe with its front; a still one anywhere.
        let foe_along = if self.speed > 0.0 { 0.7 * contact } else { 0.0 };
        let central = self.speed == 0.0 && self.knockback_point.abs() < contact / 3.0;
        match (central, self.knockback_toward_point) {
            (true, false) => Effect::Scatter,
            (true, true) => Effect::Gather,
            (false, toward) if (self.knockback_point < foe_along) != toward => Effect::Push,
            (false, _) => Effect::Pull,
        }
    }

    /// Its knockback on a foe that has been hit a few times.
    pub(crate) fn typical_knockback(&self) -> f32 {
        self.base_knockback + self.knockback_ratio * TYPICAL_DAMAGE
    }

    /// The adjectives that set it apart, the most telling first.
    pub(super) fn qualities(&self) -> Vec<&'static str> {
        let shot = self.kind == Kind::Projectile;
        let knockback = self.typical_knockback();
        let range = self.distance_from_char + self.radius + self.travel();
        let (narrow, wide) = if shot { (12.0, 40.0) } else { (45.0, 120.0) };
        let qualities = [
            ("quick", self.startup_time <= 6),
            ("slow", self.startup_time >= 24),
            ("wide", self.radius >= wide),
            ("heavy", knockback >= 1800.0),
            ("drifting", shot && self.speed <= 250.0),
            ("lingering", !shot && self.active_time >= 30),
            ("narrow", self.radius <= narrow),
            ("light", knockback <= 700.0),
            ("long", range >= if shot { 1200.0 } else { 300.0 }),
            ("short", range <= if shot { 400.0 } else { 100.0 }),
        ];
        qualities.into_iter().filter(|&(_, holds)| holds).map(|(word, _)| word).collect()
    }

    pub(crate) fn summary(&self) -> AbilitySummary {
        let effect = self.effect();
        // A replay of an exploit has such abilities in place of those that are taken away.
        if (self.radius, self.damage, self.typical_knockback()) == (0.0, 0.0, 0.0) {
            return AbilitySummary { effect, summary: "does nothing".into() };
        }
        let noun = if self.kind == Kind::Projectile { "shot" } else { "strike" };
        let verb = match effect {
            Effect::Push => "pushes",
            Effect::Pull => "pulls",
            Effect::Scatter => "blasts outward",
            Effect::Gather => "draws inward",
        };
        let qualities: Vec<&str> = self.qualities().into_iter().take(2).collect();
        let summary = format!("{} {noun}, {verb}", qualities.join(", ")).trim_start().to_owned();
        AbilitySummary { effect, summary }
    }
}
