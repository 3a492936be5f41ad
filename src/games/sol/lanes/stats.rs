//! The numbers of the characters that the lanes of one seat play.

use fearless_simd::Simd;

use super::vector::{Floats, Ints, Lanes, Mask, Points};
use crate::games::sol::character::{Character, Kind};
use crate::games::sol::learned::state::Mechanics;
use crate::games::sol::mechanics::{MAX_FAN, Steering, fan_turn};
use crate::games::sol::rules::TICK_SECONDS;
use crate::math::Vec2;

/// One of an ability's numbers, for each of the three slots.
#[derive(Clone, Copy)]
pub struct BySlot<L>(pub [L; 3]);

impl<L> BySlot<L> {
    /// In each lane, the number of the ability in `slot`.
    #[inline(always)]
    pub fn of<S: Simd>(&self, slot: Ints<S>) -> L
    where
        L: Lanes<S>,
    {
        let [first, second, third] = self.0;
        L::select(slot.eq(0), first, L::select(slot.eq(1), second, third))
    }
}

/// A character in each lane, in the form in which the rules use it.
pub struct Stats<S: Simd> {
    pub radius: Floats<S>,
    pub pace: Floats<S>,
    pub reach: BySlot<Floats<S>>,
    /// The ticks from a cast's start to its hitbox, to the return of control, and to the next cast.
    pub until_fire: BySlot<Ints<S>>,
    pub until_unlock: BySlot<Ints<S>>,
    pub until_ready: BySlot<Ints<S>>,
    pub active_time: BySlot<Ints<S>>,
    pub hitbox_radius: BySlot<Floats<S>>,
    pub distance: BySlot<Floats<S>>,
    /// How far a hitbox moves in a tick.
    pub stride: BySlot<Floats<S>>,
    pub damage: BySlot<Floats<S>>,
    pub base_knockback: BySlot<Floats<S>>,
    pub knockback_ratio: BySlot<Floats<S>>,
    pub knockback_point: BySlot<Floats<S>>,
    /// −1 to pull toward the knockback point, 1 to push away from it.
    pub knockback_sign: BySlot<Floats<S>>,
}

impl<S: Simd> Stats<S> {
    pub fn new(simd: S) -> Self {
        let zero = Floats::splat(simd, 0.0);
        let (floats, ints) = (BySlot([zero; 3]), BySlot([Ints::splat(simd, 0); 3]));
        Self {
            radius: zero,
            pace: zero,
            reach: floats,
            until_fire: ints,
            until_unlock: ints,
            until_ready: ints,
            active_time: ints,
            hitbox_radius: floats,
            distance: floats,
            stride: floats,
            damage: floats,
            base_knockback: floats,
            knockback_ratio: floats,
            knockback_point: floats,
            knockback_sign: floats,
        }
    }

    pub fn load(&mut self, lane: usize, character: &Character) {
        self.radius.set(lane, character.radius);
        self.pace.set(lane, character.move_velocity);
        for (slot, ability) in character.abilities.iter().enumerate() {
            self.reach.0[slot].set(lane, ability.reach(character.radius));
            self.until_fire.0[slot].set(lane, ability.startup_time + 1);
            self.until_unlock.0[slot].set(lane, ability.cast_time());
            self.until_ready.0[slot].set(lane, ability.cast_time() + 1 + ability.recharge_time);
            self.active_time.0[slot].set(lane, ability.hitbox_life());
            self.hitbox_radius.0[slot].set(lane, ability.radius);
            self.distance.0[slot].set(lane, ability.distance_from_char);
            self.stride.0[slot].set(lane, ability.hitbox_speed() * TICK_SECONDS);
            let [damage, base, ratio] = ability.force();
            self.damage.0[slot].set(lane, damage);
            self.base_knockback.0[slot].set(lane, base);
            self.knockback_ratio.0[slot].set(lane, ratio);
            self.knockback_point.0[slot].set(lane, ability.knockback_point);
            let sign = if ability.knockback_toward_point { -1.0 } else { 1.0 };
            self.knockback_sign.0[slot].set(lane, sign);
        }
    }
}

/// The numbers that only matches beyond the classic ones need.
pub struct ExtendedStats<S: Simd> {
    /// The [`Kind`] of the hitbox, and how many a cast makes.
    pub kind: BySlot<Ints<S>>,
    pub count: BySlot<Ints<S>>,
    /// How far each hitbox of a fan is turned.
    pub fan: [BySlot<Points<S>>; MAX_FAN],
    pub turn: BySlot<Points<S>>,
    pub bounces: BySlot<Floats<S>>,
    pub arm_time: BySlot<Ints<S>>,
    pub hold_time: BySlot<Ints<S>>,
    pub dash_speed: BySlot<Floats<S>>,
    pub dash_time: BySlot<Ints<S>>,
    pub guard_time: BySlot<Ints<S>>,
    pub parry_time: BySlot<Ints<S>>,
    pub is_guard: [Mask<S>; 3],
    pub reflects: BySlot<Mask<S>>,
    pub mechanics: [Mechanics<Floats<S>>; 3],
}

impl<S: Simd> ExtendedStats<S> {
    pub fn new(simd: S) -> Self {
        let (zero, no) = (Floats::splat(simd, 0.0), [Mask::splat(simd, false); 3]);
        let (ints, points) =
            (BySlot([Ints::splat(simd, 0); 3]), BySlot([Vec2::new(zero, zero); 3]));
        let mechanics = Mechanics {
            dash: zero,
            guard_time: zero,
            parry_time: zero,
            is_trap: zero,
            arm_time: zero,
            curve: zero,
        };
        Self {
            kind: ints,
            count: ints,
            fan: [points; MAX_FAN],
            turn: points,
            bounces: BySlot([zero; 3]),
            arm_time: ints,
            hold_time: ints,
            dash_speed: BySlot([zero; 3]),
            dash_time: ints,
            guard_time: ints,
            parry_time: ints,
            is_guard: no,
            reflects: BySlot(no),
            mechanics: [mechanics; 3],
        }
    }

    pub fn load(&mut self, lane: usize, character: &Character) {
        for (slot, ability) in character.abilities.iter().enumerate() {
            let (steering, [guard_time, parry_time]) =
                (Steering::of(ability), ability.guard_times());
            self.kind.0[slot].set(lane, ability.hitbox_kind() as i32);
            self.count.0[slot].set(lane, ability.hitbox_count());
            for (turn, index) in self.fan.iter_mut().zip(0..ability.hitbox_count()) {
                turn.0[slot].set(lane, fan_turn(ability, index));
            }
            self.turn.0[slot].set(lane, steering.turn);
            self.bounces.0[slot].set(lane, steering.bounces);
            self.arm_time.0[slot].set(lane, ability.modifiers.arm_time);
            self.hold_time.0[slot].set(lane, ability.modifiers.hold_time);
            self.dash_speed.0[slot].set(lane, ability.dash_speed());
            self.dash_time.0[slot].set(lane, ability.dash_time());
            self.guard_time.0[slot].set(lane, guard_time);
            self.parry_time.0[slot].set(lane, parry_time);
            self.is_guard[slot].set(lane, ability.kind == Kind::Guard);
            self.reflects.0[slot].set(lane, ability.modifiers.reflects);
            let (own, given) = (&mut self.mechanics[slot], Mechanics::of(ability));
            own.dash.set(lane, given.dash);
            own.guard_time.set(lane, given.guard_time);
            own.parry_time.set(lane, given.parry_time);
            own.is_trap.set(lane, given.is_trap);
            own.arm_time.set(lane, given.arm_time);
            own.curve.set(lane, given.curve);
        }
    }
}
