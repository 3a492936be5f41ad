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
