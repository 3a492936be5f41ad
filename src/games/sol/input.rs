//! What a fighter is told to do in one tick.

use crate::math::Vec2;

/// The `shake` of an aim with no noise in it.
pub const STEADY: i32 = 0;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Input {
    /// The direction keys summed: −1, 0 or 1 on each axis.
    pub keys: Vec2,
    pub buttons: [bool; 3],
    pub aim: Vec2,
    /// The key of the normal noise on a computer's aim, or [`STEADY`]. Most ticks' aim is never
    /// used, so the noise itself is worked out only when a hitbox is made.
    pub shake: i32,
}
