//! Turns lengths, times and speeds into features: numbers near ±1 that a network can read.

use crate::math::Real;

/// No feature is larger than this, with either sign.
pub const MAX_FEATURE: f32 = 4.0;

/// Runs from −2 to 2, and is ±1 at ±`scale`. It tells small values apart best.
#[inline(always)]
pub fn squash<R: Real>(value: R, scale: f32) -> R {
    value * 2.0 / (value.abs() + scale)
}

/// `value` in units of `scale`, up to the largest feature.
#[inline(always)]
pub fn linear<R: Real>(value: R, scale: f32) -> R {
    (value * (1.0 / scale)).at_least(-MAX_FEATURE).at_most(MAX_FEATURE)
}

/// The features where `test` is above 0, and zeros elsewhere.
#[inline(always)]
pub fn only_if<R: Real, const N: usize>(test: R, mut features: [R; N]) -> [R; N] {
    for feature in &mut features {
        *feature = test.if_positive(*feature, test.constant(0.0));
    }
    features
}

/// Defines a function that lists features, and a constant with their names in the same order.
macro_rules! features {
    (
        $(#[$doc:meta])*
        $visibility:vis fn $function:ident($($argument:ident: $type:ty),* $(,)?) -> $names:ident {
            $($name:ident: $value:expr,)*
        }
    ) => {
        pub const $names: [&str; [$(stringify!($name)),*].len()] = [$(stringify!($name)),*];

        $(#[$doc])*
        #[inline(always)]
        $visibility fn $function<R: Real>($($argument: $type),*) -> [R; $names.len()] {
            [$($value),*]
        }
    };
}
pub(super) use features;
