//! Traits that let one formula work on a single number or on a vector with one number in each lane.

use std::ops::{Add, BitAnd, BitXor, Div, Mul, Neg, Sub};

/// A 32-bit float, or one in each lane.
pub trait Real:
    Copy
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
    + Add<f32, Output = Self>
    + Sub<f32, Output = Self>
    + Mul<f32, Output = Self>
{
    type Word: Word<Real = Self>;

    fn sqrt(self) -> Self;
    fn abs(self) -> Self;
    fn at_least(self, floor: f32) -> Self;
    fn at_most(self, ceiling: f32) -> Self;
    /// `1 / self` for a positive number, and 0 for 0.
    fn inverse_or_zero(self) -> Self;
    /// The whole part of a number that fits a word.
    fn truncated(self) -> Self::Word;
    fn bits(self) -> Self::Word;
    /// `value` in as many lanes as this has.
    fn constant(self, value: f32) -> Self;
    /// `then` where this is above 0, and `otherwise` elsewhere.
    fn if_positive(self, then: Self, otherwise: Self) -> Self;
    /// A single number is its own only lane.
    fn set_lane(&mut self, lane: usize, value: f32);
    /// Like `at_most` and `at_least`, with a limit for each lane.
    fn lesser(self, other: Self) -> Self;
    fn greater(self, other: Self) -> Self;
    /// Whether any lane is above 0. It lets a formula skip work that would change no lane.
    fn any_positive(self) -> bool;

    /// 1 where this is above 0, and 0 elsewhere.
    #[inline(always)]
    fn step(self) -> Self {
        self.if_positive(self.constant(1.0), self.constant(0.0))
    }
    /// 1 where this is above 0, and −1 elsewhere.
    #[inline(always)]
    fn sign(self) -> Self {
        self.if_positive(self.constant(1.0), self.constant(-1.0))
    }
}

/// A 32-bit integer whose arithmetic wraps, or one in each lane.
pub trait Word: Copy + BitXor<Output = Self> + BitAnd<i32, Output = Self> {
    type Real: Real<Word = Self>;

    fn plus(self, other: Self) -> Self;
    fn offset(self, amount: i32) -> Self;
    fn times(self, factor: i32) -> Self;
    fn shifted_left(self, bits: u32) -> Self;
    /// Fills with zeros, whatever the sign.
    fn shifted_right(self, bits: u32) -> Self;
    fn to_real(self) -> Self::Real;
    fn bits_as_real(self) -> Self::Real;
    /// `value` in as many lanes as this has.
    fn constant(self, value: i32) -> Self;
    fn clamped(self, min: i32, max: i32) -> Self;
    /// Reads this and `other` as two signed 16-bit numbers each, and gives their dot product.
    fn dot_halves(self, other: i32) -> Self;
    /// A single word is its own only lane.
    fn set_lane(&mut self, lane: usize, value: i32);
    /// The entry of `table` that has this index.
    fn looked_up<const N: usize>(self, table: &[u16; N]) -> Self;
}

/// Returns 0 at `zero_at` and `weight` at `full_at`. It is linear between them and clamped outside.
#[inline(always)]
pub fn ramp<R: Real>(weight: f32, zero_at: f32, full_at: f32, x: R) -> R {
    ((x - zero_at) * (weight / (full_at - zero_at))).at_least(0.0).at_most(weight)
}

impl Real for f32 {
    type Word = i32;

    #[inline]
    fn sqrt(self) -> Self {
        f32::sqrt(self)
    }
    #[inline]
    fn abs(self) -> Self {
        f32::abs(self)
    }
    #[inline]
    fn at_least(self, floor: f32) -> Self {
        if self < floor { floor } else { self }
    }
    #[inline]
    fn at_most(self, ceiling: f32) -> Self {
        if self > ceiling { ceiling } else { self }
    }
    #[inline]
    fn inverse_or_zero(self) -> Self {
        if self > 0.0 { 1.0 / self } else { 0.0 }
    }
    #[inline]
    fn truncated(self) -> i32 {
        self as i32
    }
    #[inline]
    fn bits(self) -> i32 {
        self.to_bits() as i32
    }
    #[inline]
    fn constant(self, value: f32) -> Self {
        value
    }
    #[inline]
    fn if_positive(self, then: Self, otherwise: Self) -> Self {
        if self > 0.0 { then } else { otherwise }
    }
    #[inline]
    fn set_lane(&mut self, _: usize, value: f32) {
        *self = value;
    }
    #[inline]
    fn lesser(self, other: Self) -> Self {
        self.at_most(other)
    }
    #[inline]
    fn greater(self, other: Self) -> Self {
        self.at_least(other)
    }
    #[inline]
    fn any_positive(self) -> bool {
        self > 0.0
    }
}

impl Word for i32 {
    type Real = f32;

    #[inline]
    fn plus(self, other: Self) -> Self {
        self.wrapping_add(other)
    }
    #[inline]
    fn offset(self, amount: i32) -> Self {
        self.wrapping_add(amount)
    }
    #[inline]
    fn times(self, factor: i32) -> Self {
        self.wrapping_mul(factor)
    }
    #[inline]
    fn shifted_left(self, bits: u32) -> Self {
        self << bits
    }
    #[inline]
    fn shifted_right(self, bits: u32) -> Self {
        (self as u32 >> bits) as i32
    }
    #[inline]
    fn to_real(self) -> f32 {
        self as f32
    }
    #[inline]
    fn bits_as_real(self) -> f32 {
        f32::from_bits(self as u32)
    }
    #[inline]
    fn constant(self, value: i32) -> Self {
        value
    }
    #[inline]
    fn clamped(self, min: i32, max: i32) -> Self {
        self.max(min).min(max)
    }
    #[inline]
    fn dot_halves(self, other: i32) -> Self {
        let low = i32::from(self as i16).wrapping_mul(i32::from(other as i16));
        low.wrapping_add((self >> 16).wrapping_mul(other >> 16))
    }
    #[inline]
    fn set_lane(&mut self, _: usize, value: i32) {
        *self = value;
    }
    #[inline]
    fn looked_up<const N: usize>(self, table: &[u16; N]) -> Self {
        table[self as usize].into()
    }
}
