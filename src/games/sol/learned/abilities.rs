//! Judges an ability by what casting it now would do, whatever its kind or its slot.

use super::action::Shot;
use super::features::{features, linear, only_if, squash};
use super::forecast::{Path, knockback_size, slide, throw_length};
use super::state::{AbilityState, FighterState, Mechanics};
use super::surroundings::{Surroundings, on_floor};
use super::threats::Threat;
use crate::games::sol::rules::{KNOCKBACK_PER_STUN_TICK, TICK_SECONDS};
use crate::math::{Real, Vec2, ramp};

/// What would come of a cast that starts as soon as it can.
#[derive(Clone, Copy)]
pub struct Prospect<R> {
    /// The ticks until it can start, and until it would hit.
    pub wait: R,
    pub time_to_hit: R,
    pub shot: Shot<R>,
    /// The reach to spare, if the target stood and if it walked on.
    margins: [R; 2],
    /// How far past the point of knockback the target would be.
    lever: R,
    /// How far away from the caster it would be thrown, and the whole throw.
    push: R,
    pub throw: Vec2<R>,
    /// Its gap to the pit where it would land.
    landing_gap: R,
}

impl<R: Real> Prospect<R> {
    /// The state of `target` is from `age` ticks before that of `caster`.
    #[inline(always)]
    pub fn of<const EXTENDED: bool>(
        (ability, mechanics): (&AbilityState<R>, &Mechanics<R>),
        caster: &FighterState<R>,
        target: &FighterState<R>,
        age: f32,
        stage: Surroundings<EXTENDED>,
    ) -> Self {
        let wait = ability.wait.greater(caster.lock);
        let (slide, _) = slide(caster.velocity, ability.until_fire, wait.constant(1.0));
        let (origin, radii) = (caster.position + slide, ability.radius + target.radius);
        let to_cross = (target.position - origin).length() - ability.distance - radii;
        let mut time_to_hit = ability.until_fire + flight_time(ability, to_cross);
        if EXTENDED {
            time_to_hit = time_to_hit + mechanics.arm_time;
        }
        let path = Path::of(target, time_to_hit + age);
        let standing = on_floor(path.unwilled, target.radius);
        let lead = on_floor(path.unwilled + path.walk, target.radius) - standing;
        let range = ability.reach + caster.radius + target.radius;
        let margins =
            [range - (standing - origin).length(), range - (standing + lead - origin).length()];

        let likely = standing + lead.scaled(0.5);
        let distance = (likely - origin).length().at_least(1.0);
        let mut nearest = ability.distance;
        if EXTENDED {
            nearest = mechanics.is_trap.if_positive(nearest.lesser(distance), nearest);
        }
        let lever = distance - (distance - radii).greater(nearest) - ability.knockback.point;
        let push =
            throw_length(&ability.knockback, target.damage) * ability.knockback.sign * lever.sign();
        let throw = (likely - origin) * (push / distance);
        Self {
            wait,
            time_to_hit,
            shot: Shot { from: caster.position, to_target: standing - origin, lead, radii },
            margins,
            lever,
            push,
            throw,
            landing_gap: stage.landing_gap(likely, throw, target.radius),
        }
    }
}

/// What the features of a player's own abilities depend on, beside the abilities.
pub struct Situation<'a, R> {
    /// The foe as it will be when the decision takes effect.
    pub foe: &'a FighterState<R>,
    /// The most urgent attack on the player.
    pub threat: &'a Threat<R>,
    pub mirror: Vec2<R>,
    /// How many ticks a button is held for.
    pub hold_ticks: f32,
}

/// The features of one of a player's own abilities. The first says whether pressing it can cast it.
/// All are 0 for one that reaches nothing, as one that was taken away.
#[inline(always)]
pub fn own_features<R: Real>(
    ability: &AbilityState<R>,
    prospect: &Prospect<R>,
    situation: &Situation<R>,
) -> [R; OWN_ABILITY_FEATURES.len()] {
    only_if(ability.reach, own_ability_features(ability, prospect, situation))
}

features! {
    fn own_ability_features(ability: &AbilityState<R>, it: &Prospect<R>, now: &Situation<R>) -> OWN_ABILITY_FEATURES {
        castable: (-it.wait + now.hold_ticks).step(),
        wait: squash(it.wait, 20.0),
        margin_if_foe_stands: squash(it.margins[0], 50.0),
        margin_if_foe_walks: squash(it.margins[1], 50.0),
        overshoot: ramp(2.0, -30.0, 30.0, ability.distance - it.shot.radii - it.shot.to_target.length()),
        time_to_hit: squash(it.time_to_hit, 25.0),
        foe_lock_at_hit: squash(now.foe.lock - it.time_to_hit, 12.0),
        foe_escape: squash((it.time_to_hit - now.foe.lock).at_least(0.0) * now.foe.pace * TICK_SECONDS / it.shot.radii, 2.0),
        lead: squash(it.shot.lead.length() / it.shot.radii, 1.5),
        push: squash(it.push, 250.0),
        throw_y: squash(it.throw.y * now.mirror.y, 200.0),
        deadliness: ramp(2.0, 250.0, -50.0, it.landing_gap),
        lever: squash(it.lever / it.shot.radii, 1.0),
        advantage: squash(
            knockback_size(&ability.knockback, now.foe.damage) * (1.0 / KNOCKBACK_PER_STUN_TICK)
                - (ability.until_unlock - it.time_to_hit).at_least(0.0),
            20.0,
        ),
        hit_before_firing: ramp(1.0, 40.0, -20.0, now.threat.clearance) * ramp(2.0, -3.0, 3.0, ability.until_fire - now.threat.time),
        hit_before_recovering: ramp(1.0, 40.0, -20.0, now.threat.clearance) * ramp(2.0, -10.0, 5.0, ability.until_unlock - now.threat.time),
    }
}

/// The features of the foe's abilities, from the shortest reach to the longest.
#[inline(always)]
pub fn foe_features<R: Real>(
    foe: &FighterState<R>,
    me: &FighterState<R>,
    gap: R,
) -> [[R; FOE_ABILITY_FEATURES.len()]; 3] {
    let mut sorted = [(me.radius, [me.radius; _]); 3];
    for (entry, ability) in sorted.iter_mut().zip(&foe.abilities) {
        let features = foe_ability_features(ability, foe.lock, me.damage, gap);
        *entry = (ability.reach, only_if(ability.reach, features));
    }
    for (low, high) in [(0, 1), (1, 2), (0, 1)] {
        let ((low_reach, low_features), (high_reach, high_features)) = (sorted[low], sorted[high]);
        let swap = low_reach - high_reach;
        (sorted[low].0, sorted[high].0) =
            (low_reach.lesser(high_reach), low_reach.greater(high_reach));
        for index in 0..FOE_ABILITY_FEATURES.len() {
            sorted[low].1[index] = swap.if_positive(high_features[index], low_features[index]);
            sorted[high].1[index] = swap.if_positive(low_features[index], high_features[index]);
        }
    }
    [sorted[0].1, sorted[1].1, sorted[2].1]
}

features! {
    fn foe_ability_features(it: &AbilityState<R>, lock: R, my_damage: R, gap: R) -> FOE_ABILITY_FEATURES {
        readiness: -squash(it.wait.greater(lock), 15.0) + 2.0,
        margin: squash(it.reach - gap, 80.0) * 0.5 + 1.0,
        quickness: -linear((it.until_fire + flight_time(it, gap - it.distance - it.radius)).at_most(60.0), 30.0) + 2.0,
        force: squash(knockback_size(&it.knockback, my_damage), 2000.0),
    }
}

/// The ticks that an ability's hitbox takes to fly so far, or 0 if it stays where it is made.
#[inline(always)]
fn flight_time<R: Real>(ability: &AbilityState<R>, length: R) -> R {
    let ticks = length.at_least(0.0) / ability.stride.at_least(0.01);
    ticks.lesser(ability.stride.step() * ability.active_time)
}
