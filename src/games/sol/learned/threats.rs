//! Finds the attacks that are about to come nearest to a fighter, wind-ups included.

use super::features::{features, linear, only_if, squash};
use super::forecast::throw_length;
use super::state::{
    FightState, FighterState, HitboxState, Knockback, REFLECTED, StanceState, field_in_slot,
};
use super::surroundings::Surroundings;
use crate::math::{Real, Vec2, ramp};

/// An attack that misses by this much is no threat. The lanes retire hitboxes that are 194 or more
/// from the floor and fly away from it, so this must stay below that.
const RANGE: f32 = 190.0;
/// How many ticks before and after a decision takes effect an attack counts.
const TICKS_BEFORE: f32 = 3.0;
const TICKS_AFTER: f32 = 45.0;
/// An attack that is this many ticks away is half as urgent.
const HALF_URGENCY_TICKS: f32 = 20.0;

/// An attack at its nearest to a fighter that stands still.
#[derive(Clone, Copy)]
pub struct Threat<R> {
    /// From 1 down to 0, which stands for no threat.
    pub urgency: R,
    /// By how much it misses. It is negative for a hit.
    pub clearance: R,
    /// The ticks from when the decision takes effect until it touches, or is nearest.
    pub time: R,
    offset: Vec2<R>,
    slot: R,
    pub direction: Vec2<R>,
    stride: Vec2<R>,
    /// The offset to it at `time`.
    contact: Vec2<R>,
}

/// The two most urgent attacks of `seat`, whose state is `attacker`, on a `target` as it will be
/// after `delay` ticks.
#[inline(always)]
pub fn most_urgent<R: Real, const EXTENDED: bool>(
    fight: &impl FightState<R>,
    seat: usize,
    attacker: &FighterState<R>,
    target: &FighterState<R>,
    delay: f32,
) -> [Threat<R>; 2] {
    let mut found = [Threat::none(target.radius); 2];
    for index in 0..=fight.hitbox_count(seat) {
        let hitbox = match index {
            0 if EXTENDED => extended_wind_up(attacker, &fight.stance(seat), target),
            0 => wind_up(attacker, target),
            _ => fight.hitbox::<EXTENDED>(seat, index - 1),
        };
        let threat = Threat::of(&hitbox, target.position, delay);
        let [first, second] = found;
        let (beats_first, beats_second) =
            (threat.urgency - first.urgency, threat.urgency - second.urgency);
        let second = Threat::if_positive(beats_second, &threat, &second);
        found = [
            Threat::if_positive(beats_first, &threat, &first),
            Threat::if_positive(beats_first, &first, &second),
        ];
    }
    found
}

#[inline(always)]
fn wind_up<R: Real>(attacker: &FighterState<R>, target: &FighterState<R>) -> HitboxState<R> {
    let FighterState { abilities, cast_slot: slot, facing, .. } = *attacker;
    HitboxState {
        slot,
        position: attacker.position + facing * field_in_slot!(abilities, slot, distance),
        direction: facing,
        stride: facing * field_in_slot!(abilities, slot, stride),
        radii: field_in_slot!(abilities, slot, radius) + target.radius,
        start: attacker.wind_up,
        life: attacker.wind_up.step() * (field_in_slot!(abilities, slot, active_time) + 1.0),
    }
}

/// A guard's wind-up is no attack, and a trap lands on the aim and then arms itself.
#[inline(always)]
fn extended_wind_up<R: Real>(
    attacker: &FighterState<R>,
    stance: &StanceState<R>,
    target: &FighterState<R>,
) -> HitboxState<R> {
    let (mut hitbox, slot) = (wind_up(attacker, target), attacker.cast_slot);
    let distance = field_in_slot!(attacker.abilities, slot, distance).lesser(stance.aim_length);
    let (is_trap, thrown) = (
        field_in_slot!(stance.abilities, slot, is_trap),
        attacker.position + attacker.facing * distance,
    );
    hitbox.position = Vec2::if_positive(is_trap, thrown, hitbox.position);
    hitbox.start = hitbox.start + field_in_slot!(stance.abilities, slot, arm_time);
    let guard_time = field_in_slot!(stance.abilities, slot, guard_time);
    hitbox.life = guard_time.if_positive(slot.constant(0.0), hitbox.life);
    hitbox
}

/// A field of the ability that made a threat: one of `$own`, or of `$others` if it was reflected.
macro_rules! field_of_source {
    ($threat:expr, $own:expr, $others:expr, $($field:ident).+) => {{
        let own = field_in_slot!($own, $threat.slot, $($field).+);
        let other = field_in_slot!($others, $threat.slot - REFLECTED, $($field).+);
        ($threat.slot - (REFLECTED - 1.0)).if_positive(other, own)
    }};
}

impl<R: Real> Threat<R> {
    /// Whether it is a trap, and how fast it curves. Both are 0 if there is no threat.
    #[inline(always)]
    pub fn mechanics(&self, attacker: &StanceState<R>, target: &StanceState<R>) -> [R; 2] {
        let (own, others) = (&attacker.abilities, &target.abilities);
        let is_trap = field_of_source!(self, own, others, is_trap);
        only_if(self.urgency, [is_trap, field_of_source!(self, own, others, curve)])
    }

    #[inline(always)]
    fn none(like: R) -> Self {
        let zero = like.constant(0.0);
        let origin = Vec2::new(zero, zero);
        Self {
            urgency: zero,
            clearance: zero + RANGE,
            time: zero + TICKS_AFTER,
            offset: origin,
            slot: zero,
            direction: origin,
            stride: origin,
            contact: origin,
        }
    }

    #[inline(always)]
    fn of(hitbox: &HitboxState<R>, target: Vec2<R>, delay: f32) -> Self {
        let HitboxState { slot, direction, stride, radii, start, life, .. } = *hitbox;
        // Times here count from the hitbox's start.
        let from = (-start + (delay - TICKS_BEFORE)).at_least(0.0);
        let to = (-start + (delay + TICKS_AFTER)).lesser(life);
        let (initial, speed_squared) = (hitbox.position - target, stride.length_squared());
        let per_speed_squared = speed_squared.at_least(0.01).inverse_or_zero();
        let nearest = (-initial.dot(stride) * per_speed_squared).lesser(to).greater(from);
        let offset = initial + stride * nearest;
        let clearance = offset.length() - radii;
        let depth = (radii * radii - offset.length_squared()).at_least(0.0);
        let touch = (nearest - (depth * per_speed_squared).sqrt()).greater(from);
        let time = touch + start - delay;
        let nearness = ramp(HALF_URGENCY_TICKS, RANGE, 0.0, clearance);
        let urgency = nearness / (time + (TICKS_BEFORE + HALF_URGENCY_TICKS));
        let urgency = (to - from).if_positive(urgency, time.constant(0.0));
        let contact = initial + stride * touch;
        Self { urgency, clearance, time, offset, slot, direction, stride, contact }
    }

    #[inline(always)]
    fn if_positive(test: R, then: &Self, otherwise: &Self) -> Self {
        Self {
            urgency: test.if_positive(then.urgency, otherwise.urgency),
            clearance: test.if_positive(then.clearance, otherwise.clearance),
            time: test.if_positive(then.time, otherwise.time),
            offset: Vec2::if_positive(test, then.offset, otherwise.offset),
            slot: test.if_positive(then.slot, otherwise.slot),
            direction: Vec2::if_positive(test, then.direction, otherwise.direction),
            stride: Vec2::if_positive(test, then.stride, otherwise.stride),
            contact: Vec2::if_positive(test, then.contact, otherwise.contact),
        }
    }

    /// Its features, in a view that is flipped by `mirror`. All are 0 if there is no threat.
    #[inline(always)]
    pub fn features<const EXTENDED: bool>(
        &self,
        attacker: &FighterState<R>,
        target: &FighterState<R>,
        mirror: Vec2<R>,
        stage: Surroundings<EXTENDED>,
    ) -> [R; THREAT_FEATURES.len()] {
        let (own, others) = (&attacker.abilities, &target.abilities);
        macro_rules! gene {
            ($field:ident) => {
                match EXTENDED {
                    true => field_of_source!(self, own, others, knockback.$field),
                    false => field_in_slot!(own, self.slot, knockback.$field),
                }
            };
        }
        let knockback = Knockback {
            damage: gene!(damage),
            base: gene!(base),
            ratio: gene!(ratio),
            point: gene!(point),
            sign: gene!(sign),
        };
        let away = -(self.contact + self.direction * knockback.point);
        let length = throw_length(&knockback, target.damage) * knockback.sign;
        let throw = away * (length / away.length().at_least(1.0));
        let landing_gap = stage.landing_gap(target.position, throw, target.radius);
        only_if(self.urgency, threat_features(self, mirror, throw, landing_gap))
    }
}

features! {
    fn threat_features(threat: &Threat<R>, mirror: Vec2<R>, throw: Vec2<R>, landing_gap: R) -> THREAT_FEATURES {
        urgency: threat.urgency * 2.0,
        overlap: squash(-threat.clearance, 30.0) * 0.5 + 1.0,
        time: linear(threat.time, 25.0),
        offset_x: squash(threat.offset.x * mirror.x, 40.0),
        offset_y: squash(threat.offset.y * mirror.y, 40.0),
        velocity_x: squash(threat.stride.x * mirror.x, 10.0),
        velocity_y: squash(threat.stride.y * mirror.y, 10.0),
        throw_y: squash(throw.y * mirror.y, 200.0),
        deadliness: ramp(2.0, 250.0, -50.0, landing_gap),
    }
}
