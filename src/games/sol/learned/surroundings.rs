//! The stage as a learned player knows it: only by the nearest pit and wall, never by coordinates.
//! So another stage needs other answers here, and no other features.

use crate::games::sol::rules::{CENTRE, LEFT_WALL, PILLAR, PILLAR_ZONE, PIT_DEPTH, pit_gap};
use crate::math::{Real, Vec2};

/// How far from the middle the edge of a body that is still in play can be.
const FLOOR_EXTENT: Vec2 = Vec2::new(786.0, CENTRE.y - PIT_DEPTH);

/// The gap from a body to something, and the direction to it.
#[derive(Clone, Copy)]
pub struct Bearing<R> {
    pub gap: R,
    pub direction: Vec2<R>,
}

/// The gap is negative for a body that has fallen.
#[inline(always)]
pub fn nearest_pit<R: Real>(position: Vec2<R>, radius: R) -> Bearing<R> {
    let direction = Vec2::new(radius.constant(0.0), (position.y - CENTRE.y).sign());
    Bearing { gap: pit_gap(position.y, radius), direction }
}

#[inline(always)]
pub fn nearest_wall<R: Real>(position: Vec2<R>, radius: R) -> Bearing<R> {
    let (x, zero) = (position.x - CENTRE.x, radius.constant(0.0));
    let at_side = x.abs() - PILLAR_ZONE;
    let centre_x = at_side.if_positive(x.sign() * (CENTRE.x - LEFT_WALL.centre.x), zero);
    let wall_radius = at_side.if_positive(zero + LEFT_WALL.radius, zero + PILLAR.radius);
    let offset = Vec2::new(centre_x - x, -position.y + CENTRE.y);
    let distance = offset.length().at_least(1.0);
    Bearing { gap: distance - wall_radius - radius, direction: offset * distance.inverse_or_zero() }
}

/// The nearest place to `position` where a body can be.
#[inline(always)]
pub fn on_floor<R: Real>(position: Vec2<R>, radius: R) -> Vec2<R> {
    let (half_width, half_height) = (-radius + FLOOR_EXTENT.x, -radius + FLOOR_EXTENT.y);
    Vec2::new(
        (position.x - CENTRE.x).lesser(half_width).greater(-half_width) + CENTRE.x,
        (position.y - CENTRE.y).lesser(half_height).greater(-half_height) + CENTRE.y,
    )
}
