//! One fighter: its state, and what its own controls and the other's hits do to it.

use serde::Serialize;

use super::hitbox::{Hitbox, unit_or_right};
use crate::games::sol::character::Character;
use crate::games::sol::input::{Input, NO_NOISE};
use crate::games::sol::measure::record::hit_range;
use crate::games::sol::rules::{
    BRAKING, CASTING_DRAG, DAMAGE_CAP, FRICTION, KNOCKBACK_PER_STUN_TICK, STEP_SHARE, STOCKS,
    TICK_SECONDS, TOP_SPEED, pit_gap,
};
use crate::games::sol::tactics::AIM_SPREAD;
use crate::math::{Real, Vec2, normal_pair};

/// An ability that is being cast.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Cast {
    /// The ability's index.
    pub slot: usize,
    /// The ticks since the cast began.
    pub age: i32,
}

/// A character and its state in a match.
#[derive(Clone, Debug, Default)]
pub struct Fighter {
    pub character: Character,
    pub position: Vec2,
    pub velocity: Vec2,
    pub damage: f32,
    pub stocks: i32,
    pub cast: Option<Cast>,
    pub cooldowns: [i32; 3],
    /// Its own hitboxes, newest first. Sums and ties follow this order.
    pub hitboxes: Vec<Hitbox>,
    /// The hitboxes that each ability has made.
    pub casts: [i32; 3],
    /// The hits that each ability landed, except those in a hitbox's last tick.
    pub hits: [i32; 3],
    pub hit_ranges: i32,
    /// The vector from the fighter to its aim point, before noise.
    pub aim: Vec2,
    /// Whether a cast or a hit has taken its controls away.
    pub locked: bool,
    pub knocked_back: bool,
    /// The change of velocity collected during a tick.
    pub(super) push: Vec2,
    aim_noise: i32,
    aim_locked: bool,
    pub(super) lock_timer: i32,
}

impl Fighter {
    pub(super) fn new(character: Character, position: Vec2) -> Self {
        Self { character, position, stocks: STOCKS, lock_timer: -1, ..Self::default() }
    }

    pub fn pit_gap(&self) -> f32 {
        pit_gap(self.position.y, self.character.radius)
    }

    /// The ticks until it has control again, if nothing hits it.
    pub fn ticks_locked(&self) -> i32 {
        self.lock_timer.max(0)
    }

    pub fn facing(&self) -> Vec2 {
        if self.aim_noise == NO_NOISE {
            return unit_or_right(self.aim);
        }
        unit_or_right(self.aim + normal_pair(self.aim_noise).scaled(AIM_SPREAD))
    }

    /// Obeys `input`, and returns the hitbox that a cast made, if any.
    pub(super) fn control(&mut self, input: &Input, tick: i32) -> Option<Hitbox> {
        self.push = if self.locked { Vec2::ZERO } else { self.walk(input.keys) };
        if !self.aim_locked {
            self.aim = input.aim - self.position;
            self.aim_noise = input.aim_noise;
        }
        self.aim_locked = self.cast.is_some();
        if self.cast.is_some() {
            self.velocity = self.velocity * CASTING_DRAG;
        }
        if self.knocked_back {
            self.cast = None;
        }
        let made = self.cast_ability(input.buttons, tick);
        for cooldown in &mut self.cooldowns {
            *cooldown = (*cooldown - 1).max(0);
        }
        self.count_down_lock();
        made
    }

    fn walk(&self, keys: Vec2) -> Vec2 {
        let pace = self.character.move_velocity;
        let speed_squared = self.velocity.length_squared();
        if keys == Vec2::ZERO {
            let slow = speed_squared < pace * pace * 0.25;
            return if slow { self.velocity * -BRAKING } else { Vec2::ZERO };
        }
        let diagonal = keys.x != 0.0 && keys.y != 0.0;
        let share = STEP_SHARE * if diagonal { std::f32::consts::FRAC_1_SQRT_2 } else { 1.0 };
        let step = keys * (pace * share);
        let after = (self.velocity + step).length_squared();
        if after < speed_squared || after < pace * pace { step } else { Vec2::ZERO }
    }

    fn cast_ability(&mut self, buttons: [bool; 3], tick: i32) -> Option<Hitbox> {
        let Some(Cast { slot, age }) = self.cast else {
            if !self.locked {
                let ready = (0..3).find(|&slot| buttons[slot] && self.cooldowns[slot] == 0);
                self.cast = ready.map(|slot| Cast { slot, age: 0 });
            }
            return None;
        };
        let ability = &self.character.abilities[slot];
        if age == ability.cast_time() {
            self.cast = None;
            self.cooldowns[slot] = ability.recharge_time;
        } else {
            self.cast = Some(Cast { slot, age: age + 1 });
        }
        (age == ability.startup_time)
            .then(|| Hitbox::new(slot, ability, self.position, self.facing(), tick))
    }

    fn count_down_lock(&mut self) {
        if let Some(Cast { slot, age }) = self.cast {
            self.lock_timer = self.character.abilities[slot].cast_time() - age;
        }
        if self.lock_timer >= 0 {
            self.locked = self.lock_timer > 0;
            self.aim_locked = self.locked;
            self.lock_timer -= 1;
        }
    }

    pub(super) fn take_hits(&mut self, attacker: &mut Fighter, tick: i32) {
        let (position, radius) = (self.position, self.character.radius);
        let lands = |hitbox: &Hitbox| !hitbox.spent && hitbox.touches(position, radius);
        self.knocked_back = false;
        if !attacker.hitboxes.iter().any(lands) {
            return;
        }
        let abilities = &attacker.character.abilities;
        for hitbox in attacker.hitboxes.iter().filter(|hitbox| lands(hitbox)) {
            self.damage += abilities[hitbox.slot].damage;
        }
        let mut knockback = Vec2::ZERO;
        for hitbox in attacker.hitboxes.iter_mut().filter(|hitbox| lands(hitbox)) {
            knockback += hitbox.knockback(&abilities[hitbox.slot], position, self.damage);
            hitbox.spent = true;
            if tick < hitbox.last_tick {
                attacker.hits[hitbox.slot] += 1;
                attacker.hit_ranges += hit_range(attacker.position, position);
                hitbox.last_tick = tick + 1;
            }
        }
        self.damage = self.damage.at_most(DAMAGE_CAP);
        self.push += knockback;
        if knockback != Vec2::ZERO {
            self.knocked_back = true;
            self.lock_timer = (knockback.length() / KNOCKBACK_PER_STUN_TICK) as i32;
        }
    }

    /// Moves the fighter and its hitboxes; one that was `made` in this tick joins unmoved.
    pub(super) fn integrate(&mut self, made: Option<Hitbox>, tick: i32) {
        self.velocity = (self.velocity + self.push) * FRICTION;
        let speed_squared = self.velocity.length_squared();
        let seconds = if speed_squared > TOP_SPEED * TOP_SPEED {
            speed_squared.sqrt().inverse_or_zero() * (TOP_SPEED * TICK_SECONDS)
        } else {
            TICK_SECONDS
        };
        self.position += self.velocity * seconds;
        self.hitboxes.retain_mut(|hitbox| {
            hitbox.position += hitbox.stride;
            tick < hitbox.last_tick
        });
        if let Some(hitbox) = made {
            self.casts[hitbox.slot] += 1;
            self.hitboxes.insert(0, hitbox);
        }
    }
}
