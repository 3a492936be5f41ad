//! The fight in each lane, as a learned player sees it. It mirrors its namesake in the plain rules.

use fearless_simd::Simd;

use super::fight::Fight;
use super::fighter::Input;
use super::stats::Stats;
use super::vector::{Floats, Ints, Lanes};
use crate::games::sol::learned::Decision;
use crate::games::sol::learned::state::{
    AbilityState, FightState, FighterState, HitboxState, Knockback, REFLECTED, StanceState,
};
use crate::games::sol::stage::Arena;
use crate::math::{Real, Word};

impl<S: Simd> From<&Decision<Floats<S>>> for Input<S> {
    #[inline(always)]
    fn from(&Decision { keys, ability, aim }: &Decision<Floats<S>>) -> Self {
        Self { keys, buttons: [ability.eq(1.0), ability.eq(2.0), ability.eq(3.0)], aim }
    }
}

impl<S: Simd> FightState<Floats<S>> for Fight<S> {
    #[inline(always)]
    fn arena(&self) -> &Arena {
        &self.rules.arena
    }

    #[inline(always)]
    fn is_classic(&self) -> bool {
        self.rules.is_classic
    }

    #[inline(always)]
    fn stance(&self, seat: usize) -> StanceState<Floats<S>> {
        let fighter = &self.fighters[seat];
        StanceState {
            dash_left: until(fighter.stance.dash_end, self.tick),
            guard_left: until(fighter.stance.guard_end, self.tick),
            aim_length: fighter.aim.length(),
            abilities: fighter.extended_stats.mechanics,
        }
    }

    #[inline(always)]
    fn fighter(&self, seat: usize) -> FighterState<Floats<S>> {
        let (fighter, stats) = (&self.fighters[seat], &self.fighters[seat].stats);
        // A match starts early in the lanes, and no timer runs until its first tick.
        let now = self.tick.max(self.tick.constant(0));
        let casting = fighter.casting & !fighter.knocked_back;
        let is_casting = stats.pace.constant(1.0).only_where(casting);
        FighterState {
            radius: stats.radius,
            pace: stats.pace,
            position: fighter.position,
            velocity: fighter.velocity,
            damage: fighter.damage,
            stocks: fighter.stocks,
            lock: until(fighter.unlock_tick + 1, now) + is_casting,
            casting: is_casting,
            wind_up: until(fighter.fire_tick + 1, now).only_where(casting),
            cast_slot: fighter.cast_slot.to_real(),
            facing: fighter.noisy_facing(),
            abilities: [
                ability_state(stats, 0, until(fighter.ready_tick[0], now)),
                ability_state(stats, 1, until(fighter.ready_tick[1], now)),
                ability_state(stats, 2, until(fighter.ready_tick[2], now)),
            ],
        }
    }

    #[inline(always)]
    fn hitbox_count(&self, seat: usize) -> usize {
        self.fighters[seat].hitboxes.rows.len()
    }

    #[inline(always)]
    fn hitbox<const EXTENDED: bool>(&self, seat: usize, index: usize) -> HitboxState<Floats<S>> {
        let row = &self.fighters[seat].hitboxes.rows[index];
        let (mut slot, mut first_tick) = (row.slot.to_real(), self.tick);
        if EXTENDED && !self.rules.is_classic {
            slot.set_where(row.extension.reflector.gt(-1), slot + REFLECTED);
            first_tick = first_tick.max(row.extension.armed_tick);
        }
        HitboxState {
            slot,
            position: row.position,
            direction: row.direction,
            stride: row.stride,
            radii: row.radii,
            start: if EXTENDED { until(first_tick, self.tick) } else { slot.constant(0.0) },
            life: until(row.expiry, first_tick).only_where(row.range_squared.gt(0.0)),
        }
    }
}

/// The ticks from `now` until `tick`, or 0 if that is past.
#[inline(always)]
fn until<S: Simd>(tick: Ints<S>, now: Ints<S>) -> Floats<S> {
    (tick.max(now) - now).to_real()
}

#[inline(always)]
fn ability_state<S: Simd>(
    stats: &Stats<S>,
    slot: usize,
    wait: Floats<S>,
) -> AbilityState<Floats<S>> {
    AbilityState {
        wait,
        until_fire: stats.until_fire.0[slot].to_real(),
        until_unlock: stats.until_unlock.0[slot].to_real(),
        until_ready: stats.until_ready.0[slot].to_real(),
        active_time: stats.active_time.0[slot].to_real(),
        reach: stats.reach.0[slot],
        radius: stats.hitbox_radius.0[slot],
        distance: stats.distance.0[slot],
        stride: stats.stride.0[slot],
        knockback: Knockback {
            damage: stats.damage.0[slot],
            base: stats.base_knockback.0[slot],
            ratio: stats.knockback_ratio.0[slot],
            point: stats.knockback_point.0[slot],
            sign: stats.knockback_sign.0[slot],
        },
    }
}
