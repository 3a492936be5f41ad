//! Points and directions in the arena.

use std::ops::{Add, AddAssign, Mul, Neg, Sub, SubAssign};

use serde::{Deserialize, Serialize};

use super::Real;

/// A point or a direction. It can be added, subtracted, and multiplied by a number.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Vec2<R = f32> {
    /// Grows to the right.
    pub x: R,
    /// Grows downward.
    pub y: R,
}

impl Vec2 {
    pub(crate) const ZERO: Self = Self::new(0.0, 0.0);
    pub(crate) const RIGHT: Self = Self::new(1.0, 0.0);

    /// The direction that lies so many degrees clockwise from right, for −180 to 180.
    pub(crate) fn at_angle(degrees: f32) -> Self {
        // The series of the cosine and the sine, since a library's differ between targets.
        let angle = f64::from(degrees) * (std::f64::consts::PI / 180.0);
        let (mut sums, mut term) = ([0.0; 2], 1.0);
        for power in 0..20 {
            sums[power % 2] += if power % 4 < 2 { term } else { -term };
            term *= angle / (power + 1) as f64;
        }
        Self::new(sums[0] as f32, sums[1] as f32)
    }

    /// The same point in as many lanes as `like` has.
    #[inline(always)]
    pub(crate) fn in_lanes<R: Real>(self, like: R) -> Vec2<R> {
        Vec2::new(like.constant(self.x), like.constant(self.y))
    }
}

impl<R: Real> Vec2<R> {
    #[inline(always)]
    pub(crate) const fn new(x: R, y: R) -> Self {
        Self { x, y }
    }

    #[inline(always)]
    pub(crate) fn dot(self, other: Self) -> R {
        self.x * other.x + self.y * other.y
    }

    /// It is positive if `other` lies clockwise from this.
    #[inline(always)]
    pub(crate) fn cross(self, other: Self) -> R {
        self.x * other.y - self.y * other.x
    }

    /// Turns it by the angle between right and the direction `turn`.
    #[inline(always)]
    pub(crate) fn turned(self, turn: Self) -> Self {
        Self::new(self.x * turn.x - self.y * turn.y, self.x * turn.y + self.y * turn.x)
    }

    #[inline(always)]
    pub(crate) fn length_squared(self) -> R {
        self.dot(self)
    }

    #[inline(always)]
    pub(crate) fn length(self) -> R {
        self.length_squared().sqrt()
    }

    /// Scales it to length 1. Zero stays zero.
    #[inline(always)]
    pub(crate) fn unit(self) -> Self {
        self * self.length().inverse_or_zero()
    }

    /// `then` where `test` is above 0, and `otherwise` elsewhere.
    #[inline(always)]
    pub(crate) fn if_positive(test: R, then: Self, otherwise: Self) -> Self {
        Self::new(test.if_positive(then.x, otherwise.x), test.if_positive(then.y, otherwise.y))
    }

    /// Multiplies each axis by the same axis of `factors`.
    #[inline(always)]
    pub(crate) fn stretched(self, factors: Self) -> Self {
        Self::new(self.x * factors.x, self.y * factors.y)
    }

    /// Multiplies it by a factor that is the same in every lane.
    #[inline(always)]
    pub(crate) fn scaled(self, factor: f32) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}

impl<R: Real> Add for Vec2<R> {
    type Output = Self;
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl<R: Real> Sub for Vec2<R> {
    type Output = Self;
    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl<R: Real> Mul<R> for Vec2<R> {
    type Output = Self;
    #[inline(always)]
    fn mul(self, factor: R) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}

impl<R: Real> Neg for Vec2<R> {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        Self::new(-self.x, -self.y)
    }
}

impl<R: Real> AddAssign for Vec2<R> {
    #[inline(always)]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl<R: Real> SubAssign for Vec2<R> {
    #[inline(always)]
    fn sub_assign(&mut self, other: Self) {
        *self = *self - other;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_angle_has_its_cosine_and_sine() {
        for degrees in -180..=180 {
            let (sin, cos) = f64::from(degrees).to_radians().sin_cos();
            let miss = Vec2::at_angle(degrees as f32) - Vec2::new(cos as f32, sin as f32);
            assert!(miss.length() < 1e-6, "{degrees}");
        }
        assert_eq!(Vec2::at_angle(0.0), Vec2::RIGHT);
    }
}
