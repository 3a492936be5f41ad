//! Normal noise by the Box–Muller transform, with series in place of library functions.

use std::f32::consts::{FRAC_1_SQRT_2, LN_2, PI};

use super::{Real, Vec2, Word};

const MANTISSA_BITS: u32 = 23;
const UNIFORM_STEP: f32 = 1.0 / (1 << 24) as f32;

/// Two independent standard normal numbers that follow from `key` alone, so they need only be
/// worked out when something depends on them.
#[inline(always)]
pub fn normal_pair<W: Word>(key: W) -> Vec2<W::Real> {
    let first = hash(key);
    let second = hash(first.offset(0x3c6e_f372));
    let above_zero = (first.shifted_right(8).to_real() + 1.0) * UNIFORM_STEP;
    let radius = (ln(above_zero) * -2.0).sqrt();
    // The series converge fastest near zero, so draw half the angle and double it.
    let half_angle = (second.shifted_right(8).to_real() * UNIFORM_STEP - 0.5) * PI;
    let (sin, cos) = sin_cos(half_angle);
    Vec2::new(cos * cos - sin * sin, sin * cos * 2.0) * radius
}

/// An integer hash with the multipliers of Chris Wellons's `lowbias32`.
#[inline(always)]
fn hash<W: Word>(x: W) -> W {
    let x = (x ^ x.shifted_right(16)).times(0x7feb_352d);
    let x = (x ^ x.shifted_right(15)).times(0x846c_a68b_u32 as i32);
    x ^ x.shifted_right(16)
}

/// The natural logarithm of `x` in 2⁻²⁴..=1.
#[inline(always)]
fn ln<R: Real>(x: R) -> R {
    // Split x into m / 2ⁿ with m in √½..√2, where ln m = 2 artanh((m − 1) / (m + 1)).
    let largest_m = FRAC_1_SQRT_2.bits() + (1 << MANTISSA_BITS) - 1;
    let doublings = x.bits().times(-1).offset(largest_m).shifted_right(MANTISSA_BITS);
    let m = x.bits().plus(doublings.shifted_left(MANTISSA_BITS)).bits_as_real();
    let z = (m - 1.0) / (m + 1.0);
    let artanh = z * polynomial(z * z, [1.0, 1.0 / 3.0, 1.0 / 5.0, 1.0 / 7.0, 1.0 / 9.0]);
    artanh * 2.0 - doublings.to_real() * LN_2
}

/// Taylor series, good to a float's precision for |x| ≤ π/2.
#[inline(always)]
fn sin_cos<R: Real>(x: R) -> (R, R) {
    const SIN: [f32; 6] =
        [1.0, -1.0 / 6.0, 1.0 / 120.0, -1.0 / 5040.0, 1.0 / 362_880.0, -1.0 / 39_916_800.0];
    const COS: [f32; 6] =
        [1.0, -1.0 / 2.0, 1.0 / 24.0, -1.0 / 720.0, 1.0 / 40_320.0, -1.0 / 3_628_800.0];
    (x * polynomial(x * x, SIN), polynomial(x * x, COS))
}

#[inline(always)]
fn polynomial<R: Real, const N: usize>(x: R, lowest_first: [f32; N]) -> R {
    let mut sum = x * lowest_first[N - 1] + lowest_first[N - 2];
    for index in (0..N - 2).rev() {
        sum = sum * x + lowest_first[index];
    }
    sum
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::PlayerRng;

    #[test]
    fn the_series_agree_with_the_library() {
        for step in (1..=1 << 24).step_by(4093).chain([1 << 24]) {
            let x = step as f32 * UNIFORM_STEP;
            assert!((ln(x) - x.ln()).abs() <= 3e-7 * x.ln().abs(), "ln {x}");
            let angle = (x - 0.5) * PI;
            let (sin, cos) = sin_cos(angle);
            assert!((sin - angle.sin()).abs() < 1e-6 && (cos - angle.cos()).abs() < 1e-6);
        }
    }

    #[test]
    fn the_noise_is_normal_and_independent() {
        const DRAWS: usize = 1_000_000;
        let [mut rng, _] = PlayerRng::seeded(1);
        let pairs: Vec<Vec2> = (0..DRAWS).map(|_| normal_pair(rng.next_word())).collect();
        let assert_share = |test: &dyn Fn(&Vec2) -> bool, expected: f64| {
            let share = pairs.iter().filter(|pair| test(pair)).count() as f64 / DRAWS as f64;
            let error = (expected * (1.0 - expected) / DRAWS as f64).sqrt();
            assert!((share - expected).abs() < 4.5 * error, "{share} for {expected}");
        };
        for (edge, below) in [(-3.0, 0.001_350), (-1.0, 0.158_655), (0.0, 0.5), (2.0, 0.977_250)] {
            assert_share(&|pair| pair.x < edge, below);
            assert_share(&|pair| pair.y < edge, below);
            assert_share(&|pair| pair.x < edge && pair.y < edge, below * below);
        }
    }
}
