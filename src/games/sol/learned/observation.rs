//! What a learned player sees at each decision: the fight as it expects it to be once the decision
//! takes effect, flipped so that the foe is to the right and the foe's nearest pit below.

use std::array::from_fn;

use super::abilities::{
    FOE_ABILITY_FEATURES, OWN_ABILITY_FEATURES, Prospect, Situation, foe_features, own_features,
};
use super::action::Aiming;
use super::description::{DESCRIPTION_FEATURES, DESCRIPTION_SIZE, Description};
pub use super::features::MAX_FEATURE;
use super::features::{features, linear, squash};
use super::forecast::foe_forecast;
use super::state::{FightState, FighterState};
use super::surroundings::{Bearing, nearest_pit, nearest_wall};
use super::threats::{THREAT_FEATURES, most_urgent};
use crate::math::{Real, Vec2, ramp};

/// How many features describe the fight, and each of the player's own abilities in it.
pub const FIGHT_SIZE: usize = PAIR_FEATURES.len()
    + 2 * BODY_FEATURES.len()
    + 3 * FOE_ABILITY_FEATURES.len()
    + 2 * THREAT_FEATURES.len();
pub const ABILITY_SIZE: usize = OWN_ABILITY_FEATURES.len();
/// The length of an observation followed by its match's description.
pub const FLAT_SIZE: usize = FIGHT_SIZE + 3 * ABILITY_SIZE + 6 * DESCRIPTION_SIZE;

/// The features that change during a match.
#[derive(Clone, Copy)]
pub struct Observation<R> {
    pub fight: [R; FIGHT_SIZE],
    pub abilities: [[R; ABILITY_SIZE]; 3],
}

/// The name of each feature of an observation, and then of its match's description.
pub fn feature_names() -> Vec<String> {
    let groups: [(&[&str], &[&str]); 7] = [
        (&["fight"], &PAIR_FEATURES),
        (&["me", "foe"], &BODY_FEATURES),
        (&["foe_short", "foe_middle", "foe_long"], &FOE_ABILITY_FEATURES),
        (&["threat_1", "threat_2"], &THREAT_FEATURES),
        (&["ability_1", "ability_2", "ability_3"], &OWN_ABILITY_FEATURES),
        (&["my_stats_1", "my_stats_2", "my_stats_3"], &DESCRIPTION_FEATURES),
        (&["foe_stats_1", "foe_stats_2", "foe_stats_3"], &DESCRIPTION_FEATURES),
    ];
    let mut all = Vec::new();
    for (prefixes, names) in groups {
        for prefix in prefixes {
            all.extend(names.iter().map(|name| format!("{prefix}.{name}")));
        }
    }
    all
}

/// Splits a row with the features that [`feature_names`] lists.
pub fn unflatten(flat: &[f32; FLAT_SIZE]) -> (Observation<f32>, Description) {
    let mut rest = flat.iter().map(|feature| feature.clamp(-MAX_FEATURE, MAX_FEATURE));
    let mut next = |_| rest.next().unwrap_or_default();
    let observation =
        Observation { fight: from_fn(&mut next), abilities: from_fn(|_| from_fn(&mut next)) };
    (observation, from_fn(|_| from_fn(&mut next)))
}

/// What a player knows of itself, beside the state of the fight.
pub struct Viewpoint<R> {
    pub seat: usize,
    /// The ticks until its fighter has control, and until its cast's hitbox exists, as of now.
    pub lock: R,
    pub wind_up: R,
    /// Its fighter as it will be after `delay` ticks.
    pub then: FighterState<R>,
    pub delay: f32,
    /// The keys of its last decision, and how many ticks a decision lasts.
    pub last_keys: Vec2<R>,
    pub hold_ticks: f32,
}

/// Sets `observation`, and the `aiming` that an answer to it needs.
#[inline(always)]
pub fn observe<R: Real>(
    fight: &impl FightState<R>,
    view: &Viewpoint<R>,
    observation: &mut Observation<R>,
    aiming: &mut Aiming<R>,
) {
    let Viewpoint { seat, then: ref me, delay, hold_ticks, .. } = *view;
    let foe_now = &fight.fighter(1 - seat);
    let foe = &foe_forecast(foe_now, delay);
    let foe_pit = nearest_pit(foe.position, foe.radius);
    let mirror = Vec2::new((foe.position.x - me.position.x).sign(), foe_pit.direction.y.sign());

    let mut rest = &mut observation.fight[..];
    let apart = (foe.position - me.position).stretched(mirror);
    let ahead = apart * apart.length().at_least(1.0).inverse_or_zero();
    let gap = apart.length() - me.radius - foe.radius;
    append(&mut rest, pair_features(view, foe_now, mirror, apart, ahead, gap));
    for body in [me, foe] {
        let pit = nearest_pit(body.position, body.radius);
        let wall = nearest_wall(body.position, body.radius);
        append(&mut rest, body_features(body, mirror, pit, wall));
    }
    for features in foe_features(foe, me, gap) {
        append(&mut rest, features);
    }
    let threats = most_urgent(fight, 1 - seat, foe_now, me, delay);
    for threat in &threats {
        append(&mut rest, threat.features(foe, me, mirror));
    }

    let situation = Situation { foe, threat: &threats[0], mirror, hold_ticks };
    for (slot, ability) in me.abilities.iter().enumerate() {
        let prospect = Prospect::of(ability, me, foe_now, delay);
        observation.abilities[slot] = own_features(ability, &prospect, &situation);
        aiming.shots[slot] = prospect.shot;
    }
    (aiming.mirror, aiming.foe) = (mirror, foe.position);
}

/// Writes `features` at the start of `rest`, and moves that start past them.
#[inline(always)]
fn append<R: Copy, const N: usize>(rest: &mut &mut [R], features: [R; N]) {
    let (start, after) = std::mem::take(rest).split_at_mut(N);
    start.copy_from_slice(&features);
    *rest = after;
}

features! {
    fn pair_features(
        view: &Viewpoint<R>,
        foe: &FighterState<R>,
        mirror: Vec2<R>,
        apart: Vec2<R>,
        ahead: Vec2<R>,
        gap: R,
    ) -> PAIR_FEATURES {
        can_act: (-view.then.lock + view.hold_ticks).step(),
        offset_x: linear(apart.x, 400.0),
        offset_y: linear(apart.y, 200.0),
        direction_x: ahead.x * 2.0 - 1.0,
        direction_y: ahead.y * 1.5,
        gap: squash(gap, 150.0) * 2.0 - 2.0,
        foe_retreat: squash(foe.velocity.stretched(mirror).dot(ahead), 400.0),
        foe_circling: squash(foe.velocity.stretched(mirror).dot(Vec2::new(-ahead.y, ahead.x)), 400.0),
        foe_wind_up: squash(foe.wind_up, 12.0),
        foe_locked_now: squash(foe.lock, 6.0),
        wind_up: squash(view.wind_up, 12.0),
        locked_now: squash(view.lock, 6.0),
        last_key_x: view.last_keys.x * mirror.x,
        last_key_y: view.last_keys.y * mirror.y,
    }
}

features! {
    fn body_features(body: &FighterState<R>, mirror: Vec2<R>, pit: Bearing<R>, wall: Bearing<R>) -> BODY_FEATURES {
        velocity_x: squash(body.velocity.x * mirror.x, 500.0),
        velocity_y: squash(body.velocity.y * mirror.y, 500.0),
        damage: squash(body.damage, 1500.0) * 2.0 - 1.0,
        stocks: body.stocks.at_least(0.0) * 0.5 - 1.0,
        lock: squash(body.lock, 15.0),
        casting: body.casting,
        pit_x: pit.direction.x * mirror.x * ramp(3.0, 350.0, 0.0, pit.gap),
        pit_y: pit.direction.y * mirror.y * ramp(3.0, 350.0, 0.0, pit.gap),
        pit_danger: ramp(3.0, 120.0, 0.0, pit.gap),
        wall_x: wall.direction.x * mirror.x * ramp(2.0, 250.0, 0.0, wall.gap),
        wall_y: wall.direction.y * mirror.y * ramp(2.0, 250.0, 0.0, wall.gap),
        wall_nearness: ramp(2.0, 60.0, 0.0, wall.gap),
    }
}
