//! The stage as a learned player knows it: only by the nearest pit and wall, never by coordinates.

use crate::games::sol::rules::{CENTRE, PIT_DEPTH};
use crate::games::sol::stage::{Bearing, Geometry, published_pit, published_wall};
use crate::math::{Real, Vec2};

/// How far from the middle the edge of a body that is still in play can be.
const FLOOR_EXTENT: Vec2 = Vec2::new(786.0, CENTRE.y - PIT_DEPTH);

/// A stage. Unless `EXTENDED`, it is known to be the published one, which is quicker.
#[derive(Clone, Copy)]
pub struct Surroundings<'a, const EXTENDED: bool>(pub &'a Geometry);

impl<const EXTENDED: bool> Surroundings<'_, EXTENDED> {
    /// The gap is negative for a body that has fallen.
    #[inline(always)]
    pub fn nearest_pit<R: Real>(self, position: Vec2<R>, radius: R) -> Bearing<R> {
        if EXTENDED {
            self.0.nearest_pit(position, radius)
        } else {
            published_pit(position, radius)
        }
    }

    #[inline(always)]
    pub fn nearest_wall<R: Real>(self, position: Vec2<R>, radius: R) -> Bearing<R> {
        match EXTENDED {
            true => self.0.nearest_wall(position, radius),
            false => published_wall(position, radius),
        }
    }

    /// How near to a pit a body comes that is thrown from `start`.
    #[inline(always)]
    pub fn landing_gap<R: Real>(self, start: Vec2<R>, throw: Vec2<R>, radius: R) -> R {
        let gap = self.nearest_pit(start + throw, radius).gap;
        if !EXTENDED || self.0.is_published {
            return gap;
        }
        // A long throw can seem to clear a pit that lies within the stage.
        gap.lesser(self.nearest_pit(start + throw.scaled(0.5), radius).gap)
    }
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
