//! The arena's shape and the constants of a fight. Lengths are arena units, speeds units a
//! second and times ticks; y grows downward.

use serde::Serialize;

use crate::math::{Real, Vec2};

pub const TICKS_PER_SECOND: f32 = 60.0;
pub const TICK_SECONDS: f32 = 1.0 / TICKS_PER_SECOND;

pub const WIDTH: f32 = 1600.0;
pub const HEIGHT: f32 = 900.0;
pub const CENTRE: Vec2 = Vec2::new(WIDTH / 2.0, HEIGHT / 2.0);
/// How far the pits reach in from the top and bottom edges.
pub const PIT_DEPTH: f32 = 64.0;
pub const SPAWNS: [Vec2; 2] = [Vec2::new(200.0, CENTRE.y), Vec2::new(1400.0, CENTRE.y)];

/// A circular obstacle of the published stage.
#[derive(Clone, Copy, Serialize)]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub struct Wall {
    pub centre: Vec2,
    pub radius: f32,
}

pub const LEFT_WALL: Wall = Wall { centre: Vec2::new(-1500.0, CENTRE.y), radius: 1564.0 };
pub const RIGHT_WALL: Wall = Wall { centre: Vec2::new(3100.0, CENTRE.y), radius: 1564.0 };
pub const PILLAR: Wall = Wall { centre: CENTRE, radius: 48.0 };
/// No legal body is big enough to touch two walls, so only the one in its part of the arena
/// counts: the pillar within this distance of the middle, else a side wall.
pub const PILLAR_ZONE: f32 = 400.0;

pub const STOCKS: i32 = 3;
pub const DAMAGE_CAP: f32 = 9999.0;

/// A tick of walking adds this share of the body's `moveVelocity`.
pub const STEP_SHARE: f32 = 0.2;
/// A slow fighter with no key held loses this share of its velocity each tick.
pub const BRAKING: f32 = 0.1;
pub const CASTING_DRAG: f32 = 0.9;
pub const FRICTION: f32 = 1.0 - 5.0 * TICK_SECONDS;
pub const TOP_SPEED: f32 = 1800.0;
pub const KNOCKBACK_PER_STUN_TICK: f32 = 60.0;

pub const BOUNCE: f32 = 1.7;
/// A contact undoes this share of the overlap beyond [`OVERLAP_SLACK`].
pub const SEPARATION: f32 = 0.2;
pub const OVERLAP_SLACK: f32 = 0.01;

/// A dash stops when it would come this near to a pit.
pub const DASH_MARGIN: f32 = 20.0;

/// On the published stage, the distance from a body's edge to the nearer pit.
/// At 0 or less the body falls.
#[inline(always)]
pub fn pit_gap<R: Real>(y: R, radius: R) -> R {
    -radius + (CENTRE.y - PIT_DEPTH) - (y - CENTRE.y).abs()
}
