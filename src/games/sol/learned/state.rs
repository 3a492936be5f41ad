//! The state of a fight in the one form that both versions of the rules give to a learned player.
//!
//! Times are ticks from now. A truth value is 1 or 0.

use crate::games::sol::character::{Ability, Kind};
use crate::games::sol::rules::TICK_SECONDS;
use crate::games::sol::stage::Arena;
use crate::math::{Real, Vec2};

/// This is added to the slot of a hitbox that was reflected, and so is of its target's abilities.
pub const REFLECTED: f32 = 3.0;

/// A fight that a learned player can look at.
pub trait FightState<R> {
    fn arena(&self) -> &Arena;
    /// Whether it has nothing that the published game lacks, in any lane.
    fn is_classic(&self) -> bool;
    fn fighter(&self, seat: usize) -> FighterState<R>;
    fn stance(&self, seat: usize) -> StanceState<R>;
    fn hitbox_count(&self, seat: usize) -> usize;
    /// One of the hitboxes that `seat` has made. The newest comes first. Unless `EXTENDED`, the
    /// match must be a classic one.
    fn hitbox<const EXTENDED: bool>(&self, seat: usize, index: usize) -> HitboxState<R>;
}

/// One fighter, with its character's numbers.
#[derive(Clone, Copy)]
pub struct FighterState<R> {
    pub radius: R,
    pub pace: R,
    pub position: Vec2<R>,
    pub velocity: Vec2<R>,
    pub damage: R,
    pub stocks: R,
    /// The time until it can start a cast. After a cast, that is two ticks after `until_unlock`.
    pub lock: R,
    pub casting: R,
    /// The time until its cast's hitbox exists, or 0 if it is winding nothing up.
    pub wind_up: R,
    /// The slot and direction of that hitbox. They mean nothing without a wind-up.
    pub cast_slot: R,
    pub facing: Vec2<R>,
    pub abilities: [AbilityState<R>; 3],
}

/// What a fighter has beyond the published game.
#[derive(Clone, Copy)]
pub struct StanceState<R> {
    /// The time for which its dash or its guard goes on.
    pub dash_left: R,
    pub guard_left: R,
    /// How far away it aims. It means nothing without a wind-up.
    pub aim_length: R,
    pub abilities: [Mechanics<R>; 3],
}

/// What an ability does beyond making a hitbox. All are 0 for one of the published game.
#[derive(Clone, Copy)]
pub struct Mechanics<R> {
    /// How far it takes the fighter along the aim.
    pub dash: R,
    pub guard_time: R,
    pub parry_time: R,
    pub is_trap: R,
    pub arm_time: R,
    pub curve: R,
}

impl Mechanics<f32> {
    pub fn of(ability: &Ability) -> Self {
        let [guard_time, parry_time] = ability.guard_times().map(|time| time as f32);
        Self {
            dash: ability.dash_speed() * TICK_SECONDS * ability.execution_time as f32,
            guard_time,
            parry_time,
            is_trap: f32::from(ability.kind == Kind::Trap),
            arm_time: ability.modifiers.arm_time as f32,
            curve: ability.modifiers.curve as f32,
        }
    }
}

/// One ability's numbers, and how soon it can be cast.
#[derive(Clone, Copy)]
pub struct AbilityState<R> {
    /// The time until it has recharged.
    pub wait: R,
    /// The times from a cast's start to its hitbox, to the return of control, and to the next cast.
    pub until_fire: R,
    pub until_unlock: R,
    pub until_ready: R,
    pub active_time: R,
    pub reach: R,
    pub radius: R,
    pub distance: R,
    /// How far its hitbox moves in a tick.
    pub stride: R,
    pub knockback: Knockback<R>,
}

/// What an ability does to the fighter that it hits.
#[derive(Clone, Copy)]
pub struct Knockback<R> {
    pub damage: R,
    pub base: R,
    pub ratio: R,
    pub point: R,
    /// −1 to pull toward the point, 1 to push away from it.
    pub sign: R,
}

/// A hitbox that exists, or that a wind-up is about to make.
#[derive(Clone, Copy)]
pub struct HitboxState<R> {
    pub slot: R,
    pub position: Vec2<R>,
    pub direction: Vec2<R>,
    pub stride: Vec2<R>,
    /// Its radius plus that of the fighter that it can hit.
    pub radii: R,
    /// The time until it exists, and how long it can hit from then. That is 0 once it is spent.
    pub start: R,
    pub life: R,
}

/// One of three values, by a slot that is held as a number.
#[inline(always)]
pub fn in_slot<R: Real>(slot: R, [first, second, third]: [R; 3]) -> R {
    (slot - 1.0).if_positive(third, slot.if_positive(second, first))
}

/// The field of the ability in a slot: `field_in_slot!(abilities, slot, knockback.base)`.
macro_rules! field_in_slot {
    ($abilities:expr, $slot:expr, $($field:ident).+) => {{
        let [first, second, third] = &$abilities;
        super::state::in_slot($slot, [first.$($field).+, second.$($field).+, third.$($field).+])
    }};
}
pub(super) use field_in_slot;
