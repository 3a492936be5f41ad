//! The features that last for a whole match: those of the two characters.

use super::features::{features, linear, squash};
use super::state::Mechanics;
use crate::games::sol::character::{Ability, Character};
use crate::math::Real;

/// The features of one ability, and of the two bodies as its owner sees them. The first networks
/// read only the first so many.
pub const CLASSIC_DESCRIPTION_SIZE: usize = DESCRIPTION_FEATURES.len();
pub const DESCRIPTION_SIZE: usize = CLASSIC_DESCRIPTION_SIZE + EXTENDED_DESCRIPTION_FEATURES.len();

/// The features of a player's three abilities, and then of its foe's.
pub type Description = [[f32; DESCRIPTION_SIZE]; 6];

pub fn describe(me: &Character, foe: &Character) -> Description {
    std::array::from_fn(|index| {
        let (owner, other) = if index < 3 { (me, foe) } else { (foe, me) };
        let ability = &owner.abilities[index % 3];
        let mut features = [0.0; DESCRIPTION_SIZE];
        let (classic, extended) = features.split_at_mut(CLASSIC_DESCRIPTION_SIZE);
        classic.copy_from_slice(&description_features(1.0, ability, owner, other));
        extended.copy_from_slice(&extended_features(1.0, ability, &Mechanics::of(ability)));
        if ability.reach(owner.radius) <= 0.0 {
            features[BODY_FEATURES..].fill(0.0);
        }
        features
    })
}

const BODY_FEATURES: usize = 4;

features! {
    fn description_features(one: R, it: &Ability, owner: &Character, other: &Character) -> DESCRIPTION_FEATURES {
        owner_radius: linear(one * (owner.radius - 38.0), 10.0),
        owner_pace: linear(one * (owner.move_velocity - 500.0), 200.0),
        other_radius: linear(one * (other.radius - 38.0), 10.0),
        other_pace: linear(one * (other.move_velocity - 500.0), 200.0),
        usable: one,
        radius: squash(one * it.radius, 60.0) * 2.0 - 2.0,
        distance: squash(one * it.distance_from_char, 100.0) * 2.0 - 1.5,
        flies: (one * it.hitbox_speed()).step() * 2.0 - 1.0,
        speed: squash(one * it.hitbox_speed(), 800.0) * 2.0,
        reach: squash(one * it.reach(owner.radius), 300.0) * 2.0 - 2.0,
        startup: squash(one * it.startup_time as f32, 15.0) * 2.0 - 2.0,
        active_time: squash(one * it.hitbox_life() as f32, 50.0) * 2.0 - 2.0,
        recovery: squash(one * (it.execution_time + it.endlag_time) as f32, 20.0) * 2.0 - 2.0,
        recharge: squash(one * it.recharge_time as f32, 40.0) * 2.0 - 2.0,
        damage: squash(one * it.force()[0], 300.0) * 2.0 - 2.0,
        base_knockback: squash(one * it.force()[1], 600.0) * 2.0 - 2.0,
        knockback_ratio: squash(one * it.force()[2], 0.6) * 2.0 - 2.0,
        knockback_point: squash(one * it.knockback_point, 150.0),
        pushes: one * if it.knockback_toward_point { -1.0 } else { 1.0 },
        throws_forward: squash(one * it.knockback_point, 60.0) * if it.knockback_toward_point { 1.0 } else { -1.0 },
    }
}

features! {
    fn extended_features(one: R, it: &Ability, mechanics: &Mechanics<f32>) -> EXTENDED_DESCRIPTION_FEATURES {
        dash_forward: squash(one * mechanics.dash.max(0.0), 150.0),
        dash_backward: squash(one * (-mechanics.dash).max(0.0), 150.0),
        guard_time: squash(one * mechanics.guard_time, 15.0),
        parry_time: squash(one * mechanics.parry_time, 12.0),
        reflects: one * f32::from(it.modifiers.reflects) * 1.5,
        is_trap: one * mechanics.is_trap * 1.5,
        arm_time: squash(one * mechanics.arm_time, 50.0),
        hold_time: squash(one * it.modifiers.hold_time as f32, 25.0),
        count: squash(one * (it.modifiers.count - 1) as f32, 1.0),
        spread: squash(one * (it.modifiers.spread * (it.modifiers.count - 1)) as f32, 35.0),
        curve: squash(one * mechanics.curve, 70.0),
        bounces: squash(one * it.modifiers.bounces as f32, 1.0),
    }
}
