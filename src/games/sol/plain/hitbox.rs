//! Hitboxes, and the knockback that they deal.

use crate::games::sol::character::{Ability, Kind};
use crate::games::sol::mechanics::Steering;
use crate::games::sol::stage::Geometry;
use crate::math::Vec2;

/// The circle that an ability puts into the arena.
#[derive(Clone, Debug)]
pub struct Hitbox {
    pub slot: usize,
    pub kind: Kind,
    pub position: Vec2,
    pub direction: Vec2,
    /// How far it moves in a tick.
    pub stride: Vec2,
    pub steering: Steering<f32>,
    pub radius: f32,
    pub made_tick: i32,
    /// The first tick in which a trap can hit.
    pub armed_tick: i32,
    /// It is removed at the end of this tick.
    pub last_tick: i32,
    /// Whether it has hit, and so can hit no more.
    pub spent: bool,
    /// The slot of the guard that reflected it. Then `slot` is of the other fighter's abilities.
    pub reflector: Option<usize>,
}

impl Hitbox {
    pub fn new(slot: usize, ability: &Ability, position: Vec2, direction: Vec2, tick: i32) -> Self {
        let (steering, arm_time) = (Steering::of(ability), ability.modifiers.arm_time);
        Self {
            slot,
            kind: ability.hitbox_kind(),
            position,
            direction,
            stride: direction * steering.speed,
            steering,
            radius: ability.radius,
            made_tick: tick,
            armed_tick: tick + arm_time + 1,
            last_tick: tick + arm_time + ability.hitbox_life() + 1,
            spent: false,
            reflector: None,
        }
    }

    /// Whether it hits a body in `tick`. A dash passes over a trap.
    pub fn lands_on(&self, centre: Vec2, radius: f32, is_dashing: bool, tick: i32) -> bool {
        let reach = self.radius + radius;
        (self.position - centre).length_squared() < reach * reach
            && !self.spent
            && (self.kind != Kind::Trap || tick >= self.armed_tick && !is_dashing)
    }

    /// Makes it hit no more. It stays for one more tick, unless this is its last.
    pub fn spend(&mut self, tick: i32) {
        self.spent = true;
        self.last_tick = self.last_tick.min(tick + 1);
    }

    /// Curves it toward `target`, and bounces it off the stage.
    pub fn steer(&mut self, target: Vec2, stage: &Geometry) {
        if self.steering.is_active() {
            self.direction = self.steering.steer(self.position, self.direction, target, stage);
            self.stride = self.direction * self.steering.speed;
        }
    }

    /// The knockback on a fighter at `target` whose damage, this hit included, is `damage`.
    pub fn knockback(&self, ability: &Ability, target: Vec2, damage: f32) -> Vec2 {
        let away = target - (self.position + self.direction * ability.knockback_point);
        let along = if ability.knockback_toward_point { -away } else { away };
        let [_, base, ratio] = ability.force();
        unit_or_right(along) * (base + ratio * damage)
    }
}

pub fn unit_or_right(vector: Vec2) -> Vec2 {
    if vector.length_squared() > 0.0 { vector.unit() } else { Vec2::RIGHT }
}
