//! What a player can foresee over its reaction time. It knows its own keys, but not its foe's.
//!
//! These are estimates, which ignore walls and hits. The rules never use them.

use super::action::{Decision, TICKS_PER_DECISION};
use super::state::{FighterState, Knockback, field_in_slot};
use super::surroundings::on_floor;
use crate::games::sol::rules::{CASTING_DRAG, FRICTION, STEP_SHARE, TICK_SECONDS};
use crate::math::{Real, Vec2};

/// Nobody is expected to walk in one direction for longer than this.
const MAX_WALK_TICKS: f32 = 45.0;

/// Moves a player's own fighter on by `ticks`, under its `pending` decisions, the newest first.
/// Its timers then count from there.
#[inline(always)]
pub fn own_forecast<R: Real>(me: &mut FighterState<R>, pending: &[Decision<R>], ticks: usize) {
    let zero = me.pace.constant(0.0);
    let mut start = 0;
    for (newer, decision) in pending.iter().enumerate().rev() {
        let end = ticks - newer * TICKS_PER_DECISION;
        // Control is lost until `regained`, and again after `cast_tick` if a cast starts.
        let (regained, was_casting) = (me.lock, me.casting);
        let cast_tick = start_cast(me, decision.ability, start as f32, end as f32);
        let diagonal = decision.keys.length_squared() - 1.0;
        let share = diagonal.if_positive(zero + std::f32::consts::FRAC_1_SQRT_2, zero + 1.0);
        let step = decision.keys * (share * me.pace * STEP_SHARE);
        let drag = was_casting.if_positive(zero + CASTING_DRAG, zero + 1.0);
        let (mut velocity, mut position) = (me.velocity, me.position);
        for tick in start..end {
            let (locked, casts) = (regained - tick as f32, -cast_tick + tick as f32);
            let walked = velocity + step;
            let limit = velocity.length_squared().greater(me.pace * me.pace);
            let walked = Vec2::if_positive(limit - walked.length_squared(), walked, velocity);
            let dragged = velocity * casts.if_positive(zero + CASTING_DRAG, drag);
            velocity = Vec2::if_positive(locked.greater(casts), dragged, walked).scaled(FRICTION);
            position += velocity.scaled(TICK_SECONDS);
        }
        (me.velocity, me.position, start) = (velocity, position, end);
    }
    me.position = on_floor(me.position, me.radius);
    run_timers(me, ticks as f32);
}

/// Sets the timers as a button that is held from `start` to `end` would. Returns the tick in which
/// its cast starts, or `end` if none does.
#[inline(always)]
fn start_cast<R: Real>(me: &mut FighterState<R>, button: R, start: f32, end: f32) -> R {
    let (slot, zero) = (button - 1.0, button.constant(0.0));
    let tick = me.lock.greater(field_in_slot!(me.abilities, slot, wait)).at_least(start);
    let started = (-tick + end).if_positive(button, zero);
    let unlock = field_in_slot!(me.abilities, slot, until_unlock) + tick + 2.0;
    me.lock = started.if_positive(unlock, me.lock);
    me.casting = started.if_positive(zero + 1.0, me.casting);
    for (index, ability) in me.abilities.iter_mut().enumerate() {
        let chosen = -(started - (index + 1) as f32).abs() + 0.5;
        ability.wait = chosen.if_positive(ability.until_ready + tick, ability.wait);
    }
    started.if_positive(tick, zero + end)
}

/// The foe after `ticks`, if it goes on much as it is.
#[inline(always)]
pub fn foe_forecast<R: Real>(foe: &FighterState<R>, ticks: f32) -> FighterState<R> {
    /// Within a reaction time, most players keep to their keys.
    const PERSISTENCE: f32 = 0.75;
    let path = Path::of(foe, foe.pace.constant(ticks));
    let position = on_floor(path.unwilled + path.walk.scaled(PERSISTENCE), foe.radius);
    let mut later = FighterState { position, ..*foe };
    run_timers(&mut later, ticks);
    later
}

#[inline(always)]
fn run_timers<R: Real>(fighter: &mut FighterState<R>, ticks: f32) {
    fighter.lock = (fighter.lock - ticks).at_least(0.0);
    fighter.casting = fighter.lock.step() * fighter.casting;
    for ability in &mut fighter.abilities {
        ability.wait = (ability.wait - ticks).at_least(0.0);
    }
}

/// Where a fighter may be after some ticks.
pub struct Path<R> {
    /// Where it slides while it has no control.
    pub unwilled: Vec2<R>,
    /// How far it gets from there if it then walks on in the same direction.
    pub walk: Vec2<R>,
}

impl<R: Real> Path<R> {
    #[inline(always)]
    pub fn of(fighter: &FighterState<R>, ticks: R) -> Self {
        let sliding = fighter.lock.lesser(ticks);
        let (slide, speed_left) = slide(fighter.velocity, sliding, fighter.casting);
        let speed = (fighter.velocity.length() * speed_left).at_least(1.0);
        let kept = speed_left * (fighter.pace / speed).at_most(1.0);
        let walking = (ticks - sliding).at_most(MAX_WALK_TICKS);
        let walk = fighter.velocity * (kept * walking * TICK_SECONDS);
        Self { unwilled: fighter.position + slide, walk }
    }
}

/// How far a body without control slides in `ticks`, and the share of its speed that is left.
#[inline(always)]
pub fn slide<R: Real>(velocity: Vec2<R>, ticks: R, casting: R) -> (Vec2<R>, R) {
    /// Under a factor f a tick, a body slides as far as f ÷ (1 − f) ticks at full speed take it.
    const fn coasting_ticks(factor: f32) -> f32 {
        factor / (1.0 - factor)
    }
    let (free, dragged) = (coasting_ticks(FRICTION), coasting_ticks(FRICTION * CASTING_DRAG));
    let coasting = casting.if_positive(ticks.constant(dragged), ticks.constant(free));
    // The first terms of the series of e^x.
    let x = ticks / coasting;
    let speed_left = (x * (x * 0.5 + 1.0) + 1.0).inverse_or_zero();
    (velocity * ((-speed_left + 1.0) * coasting * TICK_SECONDS), speed_left)
}

/// How far a hit throws a fighter that has `damage`.
#[inline(always)]
pub fn throw_length<R: Real>(knockback: &Knockback<R>, damage: R) -> R {
    /// Fitted to the rules: the top speed shortens the longest throws.
    const HALVED_AT: f32 = 10_000.0;
    let size = knockback_size(knockback, damage);
    size * (FRICTION / (1.0 - FRICTION) * TICK_SECONDS) / (size * (1.0 / HALVED_AT) + 1.0)
}

#[inline(always)]
pub fn knockback_size<R: Real>(knockback: &Knockback<R>, damage: R) -> R {
    knockback.base + knockback.ratio * (damage + knockback.damage)
}
