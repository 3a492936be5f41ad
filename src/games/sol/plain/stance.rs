//! A dash or a guard that is under way.

use crate::games::sol::character::Ability;
use crate::math::Vec2;

/// What a fighter's last cast does to the fighter itself. Each end is the first tick without it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Stance {
    /// The slot of that cast, and the direction of its aim.
    pub slot: usize,
    pub direction: Vec2,
    pub dash_end: i32,
    pub guard_end: i32,
    pub parry_end: i32,
}

impl Stance {
    /// The stance of a cast whose start-up ends in `tick`.
    pub fn new(slot: usize, ability: &Ability, direction: Vec2, tick: i32) -> Self {
        let [guard_end, parry_end] = ability.guard_times().map(|time| tick + time);
        Self { slot, direction, dash_end: tick + ability.dash_time(), guard_end, parry_end }
    }

    pub fn end(&mut self) {
        (self.dash_end, self.guard_end, self.parry_end) = (0, 0, 0);
    }
}
