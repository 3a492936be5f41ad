//! Describes an ability in plain words.

use serde::Serialize;

use super::{Ability, Kind, Modifiers};
use crate::games::sol::rules::TICKS_PER_SECOND;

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
#[derive(Clone, Debug)]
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
        let moves = self.hitbox_speed() > 0.0 && self.kind != Kind::Trap;
        let foe_along = if moves { 0.7 * contact } else { 0.0 };
        let central = !moves && self.knockback_point.abs() < contact / 3.0;
        match (central, self.knockback_toward_point) {
            (true, false) => Effect::Scatter,
            (true, true) => Effect::Gather,
            (false, toward) if (self.knockback_point < foe_along) != toward => Effect::Push,
            (false, _) => Effect::Pull,
        }
    }

    /// Whether it throws a foe away, where another would draw it in.
    pub(crate) fn pushes(&self) -> bool {
        matches!(self.effect(), Effect::Push | Effect::Scatter)
    }

    /// Its knockback on a foe that has been hit a few times.
    pub(crate) fn typical_knockback(&self) -> f32 {
        let [_, base, ratio] = self.force();
        base + ratio * TYPICAL_DAMAGE
    }

    /// Whether it has a hitbox that can do anything. A guard has one only if it parries.
    pub(crate) fn can_hurt(&self) -> bool {
        let has_hitbox = self.hitbox_count() > 0 || self.guard_times()[1] > 0;
        has_hitbox && (self.damage, self.typical_knockback()) != (0.0, 0.0)
    }

    /// The adjectives that set it apart, the most telling first.
    pub(super) fn qualities(&self) -> Vec<&'static str> {
        let Modifiers { count, curve, bounces, hold_time, backward, .. } = self.modifiers;
        let is_trap = self.kind == Kind::Trap;
        let modifiers = [
            (["twin", "triple", "fourfold", "fivefold"][count.clamp(2, 5) as usize - 2], count > 1),
            (if is_trap { "creeping" } else { "seeking" }, curve > 0 && self.speed > 0.0),
            ("bouncing", bounces > 0),
            ("sticky", hold_time > 0),
            ("backward", backward),
        ];
        let is_attack = self.kind.is_classic();
        let plain = if is_attack { self.attack_qualities() } else { self.move_qualities() };
        modifiers.into_iter().chain(plain).filter(|it| it.1).map(|(word, _)| word).collect()
    }

    /// What can set a dash, a guard or a trap apart, and whether it holds.
    fn move_qualities(&self) -> Vec<(&'static str, bool)> {
        let (is_heavy, time) = (self.typical_knockback() >= 1800.0, self.execution_time);
        let length = self.speed * time as f32 / TICKS_PER_SECOND;
        match self.kind {
            Kind::Dash => vec![
                ("heavy", is_heavy && self.can_hurt()),
                ("long", length >= 400.0),
                ("quick", self.startup_time <= 6),
                ("short", length <= 180.0),
            ],
            Kind::Guard => vec![("brief", time <= 20), ("lasting", time >= 34)],
            _ => vec![
                ("heavy", is_heavy),
                ("wide", self.radius >= 75.0),
                ("lobbed", self.distance_from_char >= 280.0),
                ("small", self.radius <= 32.0),
            ],
        }
    }

    /// The same for a strike or a shot.
    fn attack_qualities(&self) -> Vec<(&'static str, bool)> {
        let shot = self.kind == Kind::Projectile;
        let knockback = self.typical_knockback();
        let range = self.distance_from_char + self.radius + self.travel();
        let (narrow, wide) = if shot { (12.0, 40.0) } else { (45.0, 120.0) };
        vec![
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
        ]
    }

    pub(crate) fn summary(&self) -> AbilitySummary {
        let effect = self.effect();
        // A replay of an exploit has such abilities in place of those that are taken away.
        if self.is_empty() {
            return AbilitySummary { effect, summary: "does nothing".into() };
        }
        let noun = self.kind.noun();
        let verb = match effect {
            _ if self.kind == Kind::Guard => match (self.can_hurt(), self.modifiers.reflects) {
                (true, true) => "parries and reflects",
                (true, false) => "parries",
                (false, true) => "reflects",
                (false, false) => "blocks",
            },
            _ if self.kind == Kind::Dash && !self.can_hurt() => "does no harm",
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
