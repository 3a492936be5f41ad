//! The formulas of fans, curves, bounces and dashes, shared by both versions of the rules.

#[cfg(test)]
mod tests;

use super::character::Ability;
use super::rules::{DASH_MARGIN, FRICTION, TICK_SECONDS};
use super::stage::{Bearing, Geometry};
use crate::math::{Real, Vec2};

/// The most hitboxes in a fan.
pub const MAX_FAN: usize = 5;

/// How far the hitbox with this index in an ability's fan is turned from the aim.
pub fn fan_degrees(ability: &Ability, index: i32) -> f32 {
    ((2 * index + 1 - ability.modifiers.count) * ability.modifiers.spread) as f32 / 2.0
}

/// The same, as a cosine and a sine.
pub fn fan_turn(ability: &Ability, index: i32) -> Vec2 {
    let degrees = fan_degrees(ability, index);
    if degrees == 0.0 { Vec2::RIGHT } else { Vec2::at_angle(degrees) }
}

/// How a hitbox changes its direction.
#[derive(Clone, Copy, Debug)]
pub struct Steering<R> {
    /// How far it moves in a tick.
    pub speed: R,
    /// The cosine and the sine of how far it turns in a tick.
    pub turn: Vec2<R>,
    /// How many bounces it has left.
    pub bounces: R,
}

impl Steering<f32> {
    pub fn of(ability: &Ability) -> Self {
        let turn = match ability.modifiers.curve {
            0 => Vec2::RIGHT,
            curve => Vec2::at_angle(curve as f32 * TICK_SECONDS),
        };
        let (speed, bounces) = (ability.hitbox_speed(), ability.modifiers.bounces);
        Self { speed: speed * TICK_SECONDS, turn, bounces: bounces as f32 }
    }
}

impl<R: Real> Steering<R> {
    /// Whether it can change any lane's direction.
    #[inline(always)]
    pub fn is_active(&self) -> bool {
        (self.turn.y + self.bounces).any_positive()
    }

    /// Returns the next direction of a hitbox at `position` whose target is at `target`.
    #[inline(always)]
    pub fn steer(
        &mut self,
        position: Vec2<R>,
        mut direction: Vec2<R>,
        target: Vec2<R>,
        stage: &Geometry,
    ) -> Vec2<R> {
        if self.turn.y.any_positive() {
            let side = direction.cross(target - position).sign();
            let turned = direction.turned(Vec2::new(self.turn.x, self.turn.y * side));
            direction = Vec2::if_positive(self.turn.y, turned, direction);
        }
        if !self.bounces.any_positive() {
            return direction;
        }
        let outward = stage.way_out(position);
        let inward = -direction.dot(outward);
        let bounces = inward.lesser(self.bounces);
        if !bounces.any_positive() {
            return direction;
        }
        self.bounces = self.bounces - bounces.step();
        let bounced = direction + outward * (inward * 2.0 / outward.length_squared());
        Vec2::if_positive(bounces, bounced, direction)
    }
}

/// The velocity that is the dash's own once a tick's friction has acted on it.
#[inline(always)]
pub fn before_friction<R: Real>(velocity: Vec2<R>) -> Vec2<R> {
    velocity.scaled(1.0 / FRICTION)
}

/// It is above 0 where a dash has to stop, because its next step would end too near to `pit`.
#[inline(always)]
pub fn stops_at_pit<R: Real>(velocity: Vec2<R>, pit: &Bearing<R>) -> R {
    let approach = velocity.dot(pit.direction) * TICK_SECONDS;
    approach.lesser(approach + DASH_MARGIN - pit.gap)
}
