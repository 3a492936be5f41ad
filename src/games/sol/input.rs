//! The input of one tick, as the rules take it from a person or a computer.

use crate::math::Vec2;

/// The `aim_noise` of an exact aim, such as a person's. It is also the default.
pub const NO_NOISE: i32 = 0;
/// The aim of a player whose inputs are logged snaps to a grid of this size. That keeps links short.
pub const AIM_STEP: f32 = 4.0;

/// What a fighter is told to do in one tick.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Input {
    /// The direction keys summed: −1, 0 or 1 on each axis.
    pub keys: Vec2,
    pub buttons: [bool; 3],
    pub aim: Vec2,
    /// The seed of the normal noise on a computer's aim, or [`NO_NOISE`]. Most ticks' aim is never
    /// used, so the noise itself is worked out only when a hitbox is made.
    pub aim_noise: i32,
}
