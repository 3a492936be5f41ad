//! Vector types, which hold a number or a truth value for each match in a batch.
//!
//! Everything here and in the modules that use it is `inline(always)`: vector instructions are
//! only enabled inside the one function that `Simd::vectorize` makes, so a call that is not
//! inlined runs many times slower. Closures get no such promise, hence the plain loops.

use std::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Neg, Not, Sub};

use fearless_simd::prelude::*;

use crate::math::{Real, Vec2, Word};

/// An `f32` in each lane.
#[derive(Clone, Copy)]
pub struct Floats<S: Simd>(S::f32s);
/// An `i32` in each lane.
#[derive(Clone, Copy)]
pub struct Ints<S: Simd>(S::i32s);
/// A `bool` in each lane.
#[derive(Clone, Copy)]
pub struct Mask<S: Simd>(S::mask32s);
/// A point in each lane.
pub type Points<S> = Vec2<Floats<S>>;

/// The most lanes that any processor offers.
pub const MAX_LANES: usize = 16;

/// WebAssembly's `min` and `max` spend instructions on NaN, which never occurs here, whereas a
/// comparison and a select compile to one. The two differ only in the sign of a zero.
const SELECT_IS_QUICKER: bool = cfg!(target_arch = "wasm32");

pub const fn lane_count<S: Simd>() -> usize {
    S::f32s::LEN
}

/// A value with one element in each lane.
pub trait Lanes<S: Simd>: Copy {
    type Element: Copy;

    fn splat(simd: S, element: Self::Element) -> Self;
    fn get(&self, lane: usize) -> Self::Element;
    fn set(&mut self, lane: usize, element: Self::Element);
    fn select(mask: Mask<S>, if_true: Self, if_false: Self) -> Self;

    #[inline(always)]
    fn set_where(&mut self, mask: Mask<S>, value: impl Operand<S, Self>) {
        *self = Self::select(mask, value.to_lanes(mask.simd()), *self);
    }

    /// Keeps the lanes of `mask`, and makes the others zero or false.
    fn only_where(self, mask: Mask<S>) -> Self;
}

/// Either lanes, or one value that stands for the same in every lane.
pub trait Operand<S: Simd, L>: Copy {
    fn to_lanes(self, simd: S) -> L;
}

macro_rules! operands {
    ($lanes:ty, $element:ty) => {
        impl<S: Simd> Operand<S, $lanes> for $lanes {
            #[inline(always)]
            fn to_lanes(self, _: S) -> $lanes {
                self
            }
        }
        impl<S: Simd> Operand<S, $lanes> for $element {
            #[inline(always)]
            fn to_lanes(self, simd: S) -> $lanes {
                Lanes::splat(simd, self)
            }
        }
    };
}
operands!(Floats<S>, f32);
operands!(Ints<S>, i32);
operands!(Mask<S>, bool);
operands!(Points<S>, Vec2);

macro_rules! operators {
    ($lanes:ident: $($trait:ident $method:ident),*) => {$(
        impl<S: Simd, O: Operand<S, Self>> $trait<O> for $lanes<S> {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: O) -> Self {
                Self(self.0.$method(other.to_lanes(self.0.token()).0))
            }
        }
    )*};
}
operators!(Floats: Add add, Sub sub, Mul mul, Div div);
operators!(Ints: Add add, Sub sub, BitAnd bitand, BitXor bitxor);
operators!(Mask: BitAnd bitand, BitOr bitor, BitXor bitxor);

macro_rules! numbers {
    ($lanes:ident, $element:ty, $($name:ident $comparison:ident),*) => {
        impl<S: Simd> $lanes<S> {$(
            #[inline(always)]
            pub fn $name(self, other: impl Operand<S, Self>) -> Mask<S> {
                Mask(self.0.$comparison(other.to_lanes(self.0.token()).0))
            }
        )*}

        impl<S: Simd> Lanes<S> for $lanes<S> {
            type Element = $element;

            #[inline(always)]
            fn splat(simd: S, element: $element) -> Self {
                Self(SimdBase::splat(simd, element))
            }
            #[inline(always)]
            fn get(&self, lane: usize) -> $element {
                self.0[lane]
            }
            #[inline(always)]
            fn set(&mut self, lane: usize, element: $element) {
                self.0[lane] = element;
            }
            #[inline(always)]
            fn select(mask: Mask<S>, if_true: Self, if_false: Self) -> Self {
                Self(mask.0.select(if_true.0, if_false.0))
            }
            #[inline(always)]
            fn only_where(self, mask: Mask<S>) -> Self {
                Self((self.0.bitcast::<S::i32s>() & mask.0.to_vector()).bitcast())
            }
        }
    };
}
numbers!(Floats, f32, lt simd_lt, le simd_le, gt simd_gt, ge simd_ge, eq simd_eq);
numbers!(Ints, i32, lt simd_lt, gt simd_gt, eq simd_eq);

impl<S: Simd> Floats<S> {
    #[inline(always)]
    pub fn max(self, other: impl Operand<S, Self>) -> Self {
        let other = other.to_lanes(self.0.token());
        if SELECT_IS_QUICKER {
            other.gt(self).select(other, self)
        } else {
            Self(self.0.max(other.0))
        }
    }

    /// Turns four vectors into four numbers for each lane.
    #[cfg(any(feature = "python", test))]
    #[inline(always)]
    pub fn transposed([a, b, c, d]: &[Self; 4]) -> [[f32; 4]; MAX_LANES] {
        let ((ac_low, ac_high), (bd_low, bd_high)) = (a.0.interleave(c.0), b.0.interleave(d.0));
        let ((first, second), (third, fourth)) =
            (ac_low.interleave(bd_low), ac_high.interleave(bd_high));
        let mut lanes = [[0.0; 4]; MAX_LANES];
        let quarters = lanes.as_flattened_mut().chunks_exact_mut(lane_count::<S>());
        for (quarter, vector) in quarters.zip([first, second, third, fourth]) {
            vector.store_slice(quarter);
        }
        lanes
    }

    #[inline(always)]
    pub fn negated_where(self, mask: Mask<S>) -> Self {
        let sign_bit = Ints::splat(mask.simd(), i32::MIN).only_where(mask);
        (self.bits() ^ sign_bit).bits_as_real()
    }
}

impl<S: Simd> Neg for Floats<S> {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl<S: Simd> Real for Floats<S> {
    type Word = Ints<S>;

    #[inline(always)]
    fn sqrt(self) -> Self {
        Self(self.0.sqrt())
    }
    #[inline(always)]
    fn abs(self) -> Self {
        Self(self.0.abs())
    }
    #[inline(always)]
    fn at_least(self, floor: f32) -> Self {
        self.max(floor)
    }
    #[inline(always)]
    fn at_most(self, ceiling: f32) -> Self {
        self.lesser(self.constant(ceiling))
    }
    #[inline(always)]
    fn inverse_or_zero(self) -> Self {
        (Self::splat(self.0.token(), 1.0) / self).only_where(self.gt(0.0))
    }
    #[inline(always)]
    fn truncated(self) -> Ints<S> {
        Ints(self.0.to_int())
    }
    #[inline(always)]
    fn bits(self) -> Ints<S> {
        Ints(self.0.bitcast())
    }
    #[inline(always)]
    fn constant(self, value: f32) -> Self {
        Self::splat(self.0.token(), value)
    }
    #[inline(always)]
    fn if_positive(self, then: Self, otherwise: Self) -> Self {
        self.gt(0.0).select(then, otherwise)
    }
    #[inline(always)]
    fn set_lane(&mut self, lane: usize, value: f32) {
        self.set(lane, value);
    }
    #[inline(always)]
    fn lesser(self, other: Self) -> Self {
        if SELECT_IS_QUICKER {
            self.gt(other).select(other, self)
        } else {
            Self(self.0.min(other.0))
        }
    }
    #[inline(always)]
    fn greater(self, other: Self) -> Self {
        self.max(other)
    }
    #[inline(always)]
    fn any_positive(self) -> bool {
        self.gt(0.0).any()
    }
}

impl<S: Simd> Ints<S> {
    #[inline(always)]
    pub fn max(self, other: Self) -> Self {
        Self(self.0.max(other.0))
    }

    /// Adds 1 in the lanes of `mask`.
    #[inline(always)]
    pub fn counting(self, mask: Mask<S>) -> Self {
        Self(self.0 - mask.0.to_vector())
    }
}

impl<S: Simd> Word for Ints<S> {
    type Real = Floats<S>;

    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        self + other
    }
    #[inline(always)]
    fn offset(self, amount: i32) -> Self {
        self + amount
    }
    #[inline(always)]
    fn times(self, factor: i32) -> Self {
        Self(self.0 * factor)
    }
    #[inline(always)]
    fn shifted_left(self, bits: u32) -> Self {
        Self(self.0 << bits)
    }
    #[inline(always)]
    fn shifted_right(self, bits: u32) -> Self {
        Self((self.0.cast_unsigned() >> bits).cast_signed())
    }
    #[inline(always)]
    fn to_real(self) -> Floats<S> {
        Floats(self.0.to_float())
    }
    #[inline(always)]
    fn bits_as_real(self) -> Floats<S> {
        Floats(self.0.bitcast())
    }
    #[inline(always)]
    fn constant(self, value: i32) -> Self {
        Self::splat(self.0.token(), value)
    }
    #[inline(always)]
    fn clamped(self, min: i32, max: i32) -> Self {
        Self(self.0.max(min).min(max))
    }
    #[inline(always)]
    fn dot_halves(self, other: i32) -> Self {
        let other: S::i16s = self.constant(other).0.bitcast();
        Self(self.0.bitcast::<S::i16s>().pairwise_dot_product(other))
    }
    #[inline(always)]
    fn set_lane(&mut self, lane: usize, value: i32) {
        self.set(lane, value);
    }
    #[inline(always)]
    fn looked_up<const N: usize>(self, table: &[u16; N]) -> Self {
        Self(S::i32s::from_fn(self.0.token(), |lane| table[self.get(lane) as usize % N].into()))
    }
}

impl<S: Simd> Mask<S> {
    #[inline(always)]
    pub fn simd(self) -> S {
        self.0.token()
    }

    #[inline(always)]
    pub fn any(self) -> bool {
        self.0.any_true()
    }

    /// Whether work that only these lanes need can be skipped. With more than 8 lanes, one nearly
    /// always needs it, so the test would cost more than it saves.
    #[inline(always)]
    pub fn is_skippable(self) -> bool {
        lane_count::<S>() <= 8 && !self.any()
    }

    #[inline(always)]
    pub fn select<L: Lanes<S>>(self, if_true: impl Operand<S, L>, if_false: L) -> L {
        L::select(self, if_true.to_lanes(self.simd()), if_false)
    }
}

impl<S: Simd> Not for Mask<S> {
    type Output = Self;
    #[inline(always)]
    fn not(self) -> Self {
        Self(!self.0)
    }
}

impl<S: Simd> Lanes<S> for Mask<S> {
    type Element = bool;

    #[inline(always)]
    fn splat(simd: S, element: bool) -> Self {
        Self(SimdMask::splat(simd, element))
    }
    #[inline(always)]
    fn get(&self, lane: usize) -> bool {
        self.0.test(lane)
    }
    #[inline(always)]
    fn set(&mut self, lane: usize, element: bool) {
        self.0.set(lane, element);
    }
    #[inline(always)]
    fn select(mask: Self, if_true: Self, if_false: Self) -> Self {
        Self(mask.0.select(if_true.0, if_false.0))
    }
    #[inline(always)]
    fn only_where(self, mask: Self) -> Self {
        self & mask
    }
}

impl<S: Simd> Lanes<S> for Points<S> {
    type Element = Vec2;

    #[inline(always)]
    fn splat(simd: S, element: Vec2) -> Self {
        Self::new(Floats::splat(simd, element.x), Floats::splat(simd, element.y))
    }
    #[inline(always)]
    fn get(&self, lane: usize) -> Vec2 {
        Vec2::new(self.x.get(lane), self.y.get(lane))
    }
    #[inline(always)]
    fn set(&mut self, lane: usize, element: Vec2) {
        self.x.set(lane, element.x);
        self.y.set(lane, element.y);
    }
    #[inline(always)]
    fn select(mask: Mask<S>, if_true: Self, if_false: Self) -> Self {
        Self::new(mask.select(if_true.x, if_false.x), mask.select(if_true.y, if_false.y))
    }
    #[inline(always)]
    fn only_where(self, mask: Mask<S>) -> Self {
        Self::new(self.x.only_where(mask), self.y.only_where(mask))
    }
}

/// Scales a vector to length 1. Zero becomes the direction to the right.
#[inline(always)]
pub fn unit_or_right<S: Simd>(vector: Points<S>) -> Points<S> {
    vector.length_squared().eq(0.0).select(Vec2::RIGHT, vector.unit())
}
