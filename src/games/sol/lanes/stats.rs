//! The numbers of the characters that the lanes of one seat play.

use fearless_simd::Simd;

use super::vector::{Floats, Ints, Lanes};
use crate::games::sol::character::Character;
use crate::games::sol::rules::TICK_SECONDS;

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
            self.active_time.0[slot].set(lane, ability.active_time);
            self.hitbox_radius.0[slot].set(lane, ability.radius);
            self.distance.0[slot].set(lane, ability.distance_from_char);
            self.stride.0[slot].set(lane, ability.speed * TICK_SECONDS);
            self.damage.0[slot].set(lane, ability.damage);
            self.base_knockback.0[slot].set(lane, ability.base_knockback);
            self.knockback_ratio.0[slot].set(lane, ability.knockback_ratio);
            self.knockback_point.0[slot].set(lane, ability.knockback_point);
            let sign = if ability.knockback_toward_point { -1.0 } else { 1.0 };
            self.knockback_sign.0[slot].set(lane, sign);
        }
    }
}
