//! What a learned player can choose, and the keys, button and aim that each choice stands for.

use super::state::{field_in_slot, in_slot};
use crate::games::sol::input::AIM_STEP;
use crate::math::{Real, Vec2, Word};

/// A decision is made every so many ticks, and held for as long.
pub const TICKS_PER_DECISION: usize = 6;
/// How many options each part of an [`Action`] has.
pub const OPTIONS: [usize; 4] = [DIRECTIONS.len(), 4, LEADS.len(), SIDES.len()];

/// Standing, and then clockwise from right, which in the mirrored view is toward the foe.
const DIRECTIONS: [[f32; 2]; 9] = [
    [0.0, 0.0],
    [1.0, 0.0],
    [1.0, 1.0],
    [0.0, 1.0],
    [-1.0, 1.0],
    [-1.0, 0.0],
    [-1.0, -1.0],
    [0.0, -1.0],
    [1.0, -1.0],
];
/// Shares of how far the foe would walk until the hit.
const LEADS: [f32; 3] = [0.0, 0.5, 1.0];
/// Shares of the widest miss that would still touch: straight, clockwise and anticlockwise.
const SIDES: [f32; 3] = [0.0, 0.6, -0.6];

/// The index of an option for each of: direction, ability, lead and side. Ability 0 is none.
pub type Action<R> = [R; 4];

/// An action in the arena's own terms.
#[derive(Clone, Copy)]
pub struct Decision<R> {
    pub keys: Vec2<R>,
    /// 0 for none, or else the slot plus 1.
    pub ability: R,
    pub aim: Vec2<R>,
}

/// Where the foe would be when one ability's hitbox reaches it.
#[derive(Clone, Copy)]
pub struct Shot<R> {
    /// Where the caster is as the cast starts, which is when its direction is fixed.
    pub from: Vec2<R>,
    /// The way from where the hitbox is made to a foe that stands, and on to one that walks on.
    pub to_target: Vec2<R>,
    pub lead: Vec2<R>,
    /// The hitbox's radius plus the foe's.
    pub radii: R,
}

/// What it takes to turn an action into a decision.
#[derive(Clone, Copy)]
pub struct Aiming<R> {
    /// Each axis is −1 if the view is flipped along it, and else 1.
    pub mirror: Vec2<R>,
    /// Where the foe is expected to be.
    pub foe: Vec2<R>,
    pub shots: [Shot<R>; 3],
}

impl<R: Real> Aiming<R> {
    pub fn blank(zero: R) -> Self {
        let origin = Vec2::new(zero, zero);
        let shot = Shot { from: origin, to_target: origin, lead: origin, radii: zero };
        Self { mirror: origin, foe: origin, shots: [shot; 3] }
    }

    /// Where to look while not casting.
    #[inline(always)]
    pub fn resting_aim(&self) -> Vec2<R> {
        Vec2::new(snap(self.foe.x), snap(self.foe.y))
    }

    /// A cast's aim is off by `error`.
    #[inline(always)]
    pub fn decide(
        &self,
        [direction, ability, lead, side]: Action<R>,
        error: Vec2<R>,
    ) -> Decision<R> {
        let zero = direction.constant(0.0);
        let mut keys = Vec2::new(zero, zero);
        for (before, &[x, y]) in DIRECTIONS[1..].iter().enumerate() {
            let this = Vec2::new(zero.constant(x), zero.constant(y));
            keys = Vec2::if_positive(direction - before as f32, this, keys);
        }
        let (all, slot) = (&self.shots, ability - 1.0);
        macro_rules! point {
            ($field:ident) => {
                Vec2::new(field_in_slot!(all, slot, $field.x), field_in_slot!(all, slot, $field.y))
            };
        }
        let lead = in_slot(lead, [zero + LEADS[0], zero + LEADS[1], zero + LEADS[2]]);
        let side = in_slot(side, [zero + SIDES[0], zero + SIDES[1], zero + SIDES[2]]);
        let ahead = point!(to_target) + point!(lead) * lead;
        let turn = side * self.mirror.x * self.mirror.y * field_in_slot!(all, slot, radii);
        let aside = Vec2::new(-ahead.y, ahead.x) * (turn / ahead.length().at_least(1.0));
        let aim = Vec2::if_positive(ability, point!(from) + ahead + aside + error, self.foe);
        Decision {
            keys: keys.stretched(self.mirror),
            ability,
            aim: Vec2::new(snap(aim.x), snap(aim.y)),
        }
    }
}

/// Rounds to the grid of a person's aim, so that a replay can log the decision exactly.
#[inline(always)]
fn snap<R: Real>(coordinate: R) -> R {
    const MAX_STEPS: f32 = 2048.0;
    let steps = (coordinate * (1.0 / AIM_STEP)).at_least(-MAX_STEPS).at_most(MAX_STEPS);
    ((steps + (MAX_STEPS + 0.5)).truncated().to_real() - MAX_STEPS) * AIM_STEP
}
