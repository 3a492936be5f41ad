//! Hitboxes, and the knockback that they deal.

use crate::games::sol::character::Ability;
use crate::games::sol::rules::TICK_SECONDS;
use crate::math::Vec2;

/// The circle that an ability puts into the arena.
#[derive(Clone, Debug)]
pub struct Hitbox {
    pub slot: usize,
    pub position: Vec2,
    pub direction: Vec2,
    /// How far it moves in a tick.
    pub stride: Vec2,
    pub radius: f32,
    pub made_tick: i32,
    /// It is removed at the end of this tick.
    pub last_tick: i32,
    /// Whether it has hit, and so can hit no more.
    pub spent: bool,
}

impl Hitbox {
    pub fn new(slot: usize, ability: &Ability, from: Vec2, facing: Vec2, tick: i32) -> Self {
        Self {
            slot,
            position: from + facing * ability.distance_from_char,
            direction: facing,
            stride: facing * (ability.speed * TICK_SECONDS),
            radius: ability.radius,
            made_tick: tick,
            last_tick: tick + ability.active_time + 1,
            spent: false,
        }
    }

    pub fn touches(&self, centre: Vec2, radius: f32) -> bool {
        let reach = self.radius + radius;
        (self.position - centre).length_squared() < reach * reach
    }

    /// The knockback on a fighter at `target` whose damage, this hit included, is `damage`.
    pub fn knockback(&self, ability: &Ability, target: Vec2, damage: f32) -> Vec2 {
        let away = target - (self.position + self.direction * ability.knockback_point);
        let along = if ability.knockback_toward_point { -away } else { away };
        unit_or_right(along) * (ability.base_knockback + ability.knockback_ratio * damage)
    }
}

pub fn unit_or_right(vector: Vec2) -> Vec2 {
    if vector.length_squared() > 0.0 { vector.unit() } else { Vec2::RIGHT }
}
