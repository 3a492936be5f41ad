//! One fighter: its state, and what its own controls and the other's hits do to it.

use serde::Serialize;

use super::hitbox::{Hitbox, unit_or_right};
use super::stance::Stance;
use crate::games::sol::character::{Character, Kind};
use crate::games::sol::input::{Input, NO_NOISE};
use crate::games::sol::measure::record::hit_range;
use crate::games::sol::mechanics::{before_friction, fan_turn, stops_at_pit};
use crate::games::sol::rules::{
    BRAKING, CASTING_DRAG, DAMAGE_CAP, FRICTION, KNOCKBACK_PER_STUN_TICK, STEP_SHARE, STOCKS,
    TICK_SECONDS, TOP_SPEED,
};
use crate::games::sol::stage::Bearing;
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
    pub stance: Stance,
    /// How many casts of each ability have got past their start-up.
    pub casts: [i32; 3],
    /// The hits that each ability landed, except those in a hitbox's last tick.
    pub hits: [i32; 3],
    pub hit_ranges: i32,
    /// The vector from the fighter to its aim point, before noise.
    pub aim: Vec2,
    /// Whether a cast or a hit has taken its controls away.
    pub locked: bool,
    pub knocked_back: bool,
    /// Whether its guard stopped an attack in this tick.
    pub has_blocked: bool,
    /// The hitboxes that it has made in this tick. They join the others at its end, unmoved.
    made: Vec<Hitbox>,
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

    pub(super) fn control(&mut self, input: &Input, tick: i32) {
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
        self.cast_ability(input.buttons, tick);
        for cooldown in &mut self.cooldowns {
            *cooldown = (*cooldown - 1).max(0);
        }
        self.count_down_lock();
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

    fn cast_ability(&mut self, buttons: [bool; 3], tick: i32) {
        let Some(Cast { slot, age }) = self.cast else {
            if !self.locked {
                let ready = (0..3).find(|&slot| buttons[slot] && self.cooldowns[slot] == 0);
                self.cast = ready.map(|slot| Cast { slot, age: 0 });
            }
            return;
        };
        let ability = &self.character.abilities[slot];
        if age == ability.cast_time() {
            self.cast = None;
            self.cooldowns[slot] = ability.recharge_time;
        } else {
            self.cast = Some(Cast { slot, age: age + 1 });
        }
        if age == ability.startup_time {
            self.fire(slot, tick);
        }
    }

    /// Ends a cast's start-up: its hitboxes appear, and its dash or guard begins.
    #[inline(never)]
    fn fire(&mut self, slot: usize, tick: i32) {
        let (ability, facing) = (&self.character.abilities[slot], self.facing());
        self.casts[slot] += 1;
        self.stance = Stance::new(slot, ability, facing, tick);
        let distance = match ability.kind {
            Kind::Trap => ability.distance_from_char.lesser(self.aim.length()),
            _ => ability.distance_from_char,
        };
        for index in 0..ability.hitbox_count() {
            let is_fan = ability.modifiers.count > 1;
            let direction = if is_fan { facing.turned(fan_turn(ability, index)) } else { facing };
            let position = self.position + direction * distance;
            self.made.push(Hitbox::new(slot, ability, position, direction, tick));
        }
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

    /// Stops the attacks that its guard is up against, and reflects or parries them.
    pub(super) fn block(&mut self, attacker: &mut Fighter, tick: i32) {
        self.has_blocked = false;
        let Stance { slot, direction: front, guard_end, parry_end, .. } = self.stance;
        if tick >= guard_end {
            return;
        }
        let guard = &self.character.abilities[slot];
        for hitbox in &mut attacker.hitboxes {
            if hitbox.kind == Kind::Trap
                || hitbox.direction.dot(front) >= 0.0
                || !hitbox.lands_on(self.position, self.character.radius, false, tick)
            {
                continue;
            }
            self.has_blocked = true;
            hitbox.spend(tick);
            let is_shot = hitbox.kind == Kind::Projectile && hitbox.reflector.is_none();
            if is_shot && guard.modifiers.reflects {
                let shot = &attacker.character.abilities[hitbox.slot];
                let back = unit_or_right(attacker.position - hitbox.position);
                let reflected = Hitbox::new(hitbox.slot, shot, hitbox.position, back, tick);
                self.made.push(Hitbox { reflector: Some(slot), ..reflected });
            }
        }
        if self.has_blocked && tick < parry_end {
            let direction = unit_or_right(attacker.position - self.position);
            let position = self.position + direction * guard.distance_from_char;
            self.made.push(Hitbox::new(slot, guard, position, direction, tick));
            self.stance.parry_end = 0;
        }
    }

    pub(super) fn take_hits(&mut self, attacker: &mut Fighter, tick: i32) {
        let (position, radius) = (self.position, self.character.radius);
        let is_dashing = tick < self.stance.dash_end;
        let lands = |hitbox: &Hitbox| hitbox.lands_on(position, radius, is_dashing, tick);
        self.knocked_back = false;
        if !attacker.hitboxes.iter().any(lands) {
            return;
        }
        let ability = |hitbox: &Hitbox| match hitbox.reflector {
            Some(_) => &self.character.abilities[hitbox.slot],
            None => &attacker.character.abilities[hitbox.slot],
        };
        for hitbox in attacker.hitboxes.iter().filter(|hitbox| lands(hitbox)) {
            self.damage += ability(hitbox).force()[0];
        }
        let (mut knockback, mut hold_time) = (Vec2::ZERO, 0);
        for hitbox in attacker.hitboxes.iter_mut().filter(|hitbox| lands(hitbox)) {
            knockback += hitbox.knockback(ability(hitbox), position, self.damage);
            hold_time = hold_time.max(ability(hitbox).modifiers.hold_time);
            if tick < hitbox.last_tick {
                attacker.hits[hitbox.reflector.unwrap_or(hitbox.slot)] += 1;
                attacker.hit_ranges += hit_range(attacker.position, position);
            }
            hitbox.spend(tick);
        }
        self.damage = self.damage.at_most(DAMAGE_CAP);
        self.push += knockback;
        if knockback != Vec2::ZERO {
            self.knocked_back = true;
            self.lock_timer = (knockback.length() / KNOCKBACK_PER_STUN_TICK) as i32 + hold_time;
            self.stance.end();
        }
    }

    /// Gives the fighter its dash's velocity for this tick, and returns whether it is dashing. A
    /// dash stops when its hitbox has hit or was blocked, and at the edge of a pit.
    pub(super) fn start_dash_step(&mut self, pit: &Bearing<f32>, tick: i32) -> bool {
        if tick >= self.stance.dash_end {
            return false;
        }
        let speed = self.character.abilities[self.stance.slot].dash_speed();
        let velocity = self.stance.direction * speed;
        (self.velocity, self.push) = (before_friction(velocity), Vec2::ZERO);
        let has_hit = self.hitboxes.iter().any(|each| each.kind == Kind::Dash && each.spent);
        if has_hit || stops_at_pit(velocity, pit) > 0.0 {
            (self.velocity, self.stance.dash_end) = (Vec2::ZERO, tick + 1);
        }
        true
    }

    /// Takes a dash's hitbox along, or away once the dash is over.
    pub(super) fn end_dash_step(&mut self, dashes: bool, tick: i32) {
        if !dashes {
            return self.hitboxes.retain(|hitbox| hitbox.kind != Kind::Dash);
        }
        let distance = self.character.abilities[self.stance.slot].distance_from_char;
        for hitbox in self.hitboxes.iter_mut().filter(|hitbox| hitbox.kind == Kind::Dash) {
            hitbox.position = self.position + hitbox.direction * distance;
        }
        if self.stance.dash_end == tick + 1 {
            self.velocity = Vec2::ZERO;
        }
    }

    /// Moves the fighter and its hitboxes.
    pub(super) fn integrate(&mut self, tick: i32) {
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
        if !self.made.is_empty() {
            self.made.drain(..).for_each(|hitbox| self.hitboxes.insert(0, hitbox));
        }
    }
}
