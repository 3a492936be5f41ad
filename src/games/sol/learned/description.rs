//! The features that last for a whole match: those of the two characters.

use super::features::{features, linear, squash};
use crate::games::sol::character::{Ability, Character};
use crate::math::Real;

/// The features of one ability, and of the two bodies as its owner sees them.
pub const DESCRIPTION_SIZE: usize = DESCRIPTION_FEATURES.len();

/// The features of a player's three abilities, and then of its foe's.
pub type Description = [[f32; DESCRIPTION_SIZE]; 6];

pub fn describe(me: &Character, foe: &Character) -> Description {
    std::array::from_fn(|index| {
        let (owner, other) = if index < 3 { (me, foe) } else { (foe, me) };
        let ability = &owner.abilities[index % 3];
        let usable = ability.reach(owner.radius) > 0.0;
        let mut features = description_features(1.0, ability, owner, other);
        if !usable {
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
        flies: (one * it.speed).step() * 2.0 - 1.0,
        speed: squash(one * it.speed, 800.0) * 2.0,
        reach: squash(one * it.reach(owner.radius), 300.0) * 2.0 - 2.0,
        startup: squash(one * it.startup_time as f32, 15.0) * 2.0 - 2.0,
        active_time: squash(one * it.active_time as f32, 50.0) * 2.0 - 2.0,
        recovery: squash(one * (it.execution_time + it.endlag_time) as f32, 20.0) * 2.0 - 2.0,
        recharge: squash(one * it.recharge_time as f32, 40.0) * 2.0 - 2.0,
        damage: squash(one * it.damage, 300.0) * 2.0 - 2.0,
        base_knockback: squash(one * it.base_knockback, 600.0) * 2.0 - 2.0,
        knockback_ratio: squash(one * it.knockback_ratio, 0.6) * 2.0 - 2.0,
        knockback_point: squash(one * it.knockback_point, 150.0),
        pushes: one * if it.knockback_toward_point { -1.0 } else { 1.0 },
        throws_forward: squash(one * it.knockback_point, 60.0) * if it.knockback_toward_point { 1.0 } else { -1.0 },
    }
}
