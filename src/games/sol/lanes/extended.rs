//! A fighter's fans, dashes, guards and traps. Each method mirrors its namesake in the plain rules.

use fearless_simd::Simd;

use super::fighter::Fighter;
use super::hitboxes::NEVER_ALIVE;
use super::stance::ENDED;
use super::vector::{Floats, Ints, Lanes, Mask, Points, unit_or_right};
use crate::games::sol::character::Kind;
use crate::games::sol::mechanics::{before_friction, stops_at_pit};
use crate::games::sol::stage::Geometry;
use crate::math::{Real, Vec2};

impl<S: Simd> Fighter<S> {
    /// Ends the start-up of the casts in `fires`.
    #[inline(always)]
    pub fn fire_any(&mut self, fires: Mask<S>, foe_radius: Floats<S>, tick: Ints<S>) {
        let (facing, slot) = (self.fire(fires), self.cast_slot);
        let (stats, stance) = (&self.extended_stats, &mut self.stance);
        stance.slot.set_where(fires, slot);
        stance.direction.set_where(fires, facing);
        stance.dash_end.set_where(fires, tick + stats.dash_time.of(slot));
        stance.guard_end.set_where(fires, tick + stats.guard_time.of(slot));
        stance.parry_end.set_where(fires, tick + stats.parry_time.of(slot));

        let mut distance = self.stats.distance.of(slot);
        let is_trap = fires & stats.kind.of(slot).eq(Kind::Trap as i32);
        if is_trap.any() {
            distance.set_where(is_trap, distance.lesser(self.aim.length()));
        }
        let count = stats.count.of(slot);
        for (turn, index) in stats.fan.iter().zip(0..) {
            let lanes = fires & count.gt(index);
            if !lanes.any() {
                break;
            }
            let direction = count.gt(1).select(facing.turned(turn.of(slot)), facing);
            let start = (self.position + direction * distance, direction);
            self.made.push((lanes, self.new_hitboxes::<true>(slot, start, foe_radius, tick)));
        }
    }

    #[inline(always)]
    pub fn block(&mut self, attacker: &mut Self, tick: Ints<S>) {
        let guards = tick.lt(self.stance.guard_end);
        if !guards.any() {
            return;
        }
        let (slot, mut has_blocked) = (self.stance.slot, Mask::splat(guards.simd(), false));
        for index in 0..attacker.hitboxes.rows.len() {
            let row = &mut attacker.hitboxes.rows[index];
            let touches = guards & row.touches(self.position, tick);
            if !touches.any() {
                continue;
            }
            let is_frontal = row.direction.dot(self.stance.direction).lt(0.0);
            let blocked = touches & is_frontal & !row.is(Kind::Trap);
            has_blocked = has_blocked | blocked;
            row.spend(blocked, tick);
            let is_shot = row.is(Kind::Projectile) & row.extension.reflector.lt(0);
            let reflects = blocked & is_shot & self.extended_stats.reflects.of(slot);
            if reflects.any() {
                let (source, position) = (row.slot, row.position);
                let start = (position, unit_or_right(attacker.position - position));
                let mut reflected =
                    attacker.new_hitboxes::<true>(source, start, attacker.stats.radius, tick);
                reflected.extension.reflector = slot;
                self.made.push((reflects, reflected));
            }
        }
        let parries = has_blocked & tick.lt(self.stance.parry_end);
        if parries.any() {
            let direction = unit_or_right(attacker.position - self.position);
            let start = (self.position + direction * self.stats.distance.of(slot), direction);
            let riposte = self.new_hitboxes::<true>(slot, start, attacker.stats.radius, tick);
            self.made.push((parries, riposte));
            self.stance.parry_end.set_where(parries, ENDED);
        }
    }

    /// Moves the fighter from `start`, and its hitboxes, which curve toward `target`. The walls of
    /// the `classic` lanes have acted already.
    #[inline(always)]
    pub fn advance(
        &mut self,
        start: Points<S>,
        target: Points<S>,
        stage: &Geometry,
        classic: Mask<S>,
        tick: Ints<S>,
    ) {
        let mut has_dash_hitbox = Mask::splat(self.casting.simd(), false);
        let mut has_hit = has_dash_hitbox;
        for row in &mut self.hitboxes.rows {
            let is_alive = row.alive(tick);
            let is_dash = is_alive & row.is(Kind::Dash);
            has_dash_hitbox = has_dash_hitbox | is_dash;
            has_hit = has_hit | (is_dash & row.range_squared.eq(0.0));
            let mut steering = row.extension.steering;
            // A hitbox that is gone must not keep its row busy.
            steering.turn.y = steering.turn.y.only_where(is_alive);
            steering.bounces = steering.bounces.only_where(is_alive);
            if steering.is_active() {
                row.direction = steering.steer(row.position, row.direction, target, stage);
                row.stride = row.direction * steering.speed;
                row.extension.steering.bounces = steering.bounces;
            }
            row.position += row.stride;
        }
        let dashes = tick.lt(self.stance.dash_end);
        if dashes.any() {
            self.start_dash_step(dashes, has_hit, tick);
        }
        self.integrate();
        let (position, velocity) =
            stage.confine(start, (self.position, self.velocity), self.stats.radius);
        self.position.set_where(!classic, position);
        self.velocity.set_where(!classic, velocity);
        for (lanes, row) in &self.made {
            self.hitboxes.insert::<true>(*lanes, *row, tick + 1);
            has_dash_hitbox = has_dash_hitbox | (*lanes & row.is(Kind::Dash));
        }
        self.made.clear();
        if has_dash_hitbox.any() {
            let distance = self.stats.distance.of(self.stance.slot);
            for row in &mut self.hitboxes.rows {
                let is_dash = row.is(Kind::Dash);
                row.expiry.set_where(is_dash & !dashes, NEVER_ALIVE);
                row.position.set_where(is_dash, self.position + row.direction * distance);
            }
        }
        self.velocity.set_where(dashes & self.stance.dash_end.eq(tick + 1), Vec2::ZERO);
        self.pit = stage.nearest_pit(self.position, self.stats.radius);
    }

    #[inline(always)]
    fn start_dash_step(&mut self, dashes: Mask<S>, has_hit: Mask<S>, tick: Ints<S>) {
        let velocity = self.stance.direction * self.extended_stats.dash_speed.of(self.stance.slot);
        let stops = dashes & (has_hit | stops_at_pit(velocity, &self.pit).gt(0.0));
        self.velocity.set_where(dashes, before_friction(velocity).only_where(!stops));
        self.push.set_where(dashes, Vec2::ZERO);
        self.stance.dash_end.set_where(stops, tick + 1);
    }
}
