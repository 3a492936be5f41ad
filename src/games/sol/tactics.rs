//! The formulas by which the rule-based players decide, shared by both versions of the rules.

use super::rules::TICK_SECONDS;
use super::stage::Bearing;
use crate::math::{Real, Vec2, Word, ramp};

/// A rule-based computer player that both versions of the rules have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Heuristic {
    Classic,
    Described,
    Beginner,
}

impl Heuristic {
    /// How many ticks ahead a player in `seat` predicts the foe's hitboxes.
    pub fn lookahead(self, seat: usize) -> f32 {
        let doubled = self != Self::Described && seat == 1;
        REACTION_TICKS as f32 * if doubled { 2.0 } else { 1.0 }
    }

    /// Dodging the farthest hitbox is a bug of the original program. Its figures depend on it.
    pub fn dodges_farthest_threat(self) -> bool {
        self != Self::Described
    }
}

/// A decision takes effect this many ticks after the state that it was made on.
pub const REACTION_TICKS: usize = 12;
pub const WANDER_WEIGHT: f32 = 0.10;
const ATTACK_WEIGHT: f32 = 0.12;
/// A threat at this gap or more is not dodged.
pub const DODGE_RANGE: f32 = 100.0;
/// A guard counts as in reach while the foe casts within this gap.
pub const GUARD_RANGE: f32 = 300.0;
/// The standard deviation of a computer's aim, on each axis.
pub const AIM_SPREAD: f32 = 30.0;
/// A beginner presses each ability on one of this many equal chances: any of the three, 1 in 21.
pub const BEGINNER_CHANCES: i32 = 63;
/// A random word above this flips a key: one in ten.
pub const KEY_FLIP: i32 = i32::MAX - (u32::MAX / 10) as i32;
/// A random word above this flips a button of the `described` player: one in a thousand.
pub const BUTTON_FLIP: i32 = i32::MAX - (u32::MAX / 1000) as i32;

// A player follows several rules at once. A rule's urge is its weight times its urgency.

#[inline(always)]
pub fn pit_urge<R: Real>(pit_gap: R) -> R {
    ramp(0.31, 300.0, 20.0, pit_gap)
}

/// On a stage other than the published one, where pits may be near on all sides: the player's
/// heading, given the urge of `closing` in on the foe, and the urge that an attack must outweigh.
#[inline(always)]
pub fn navigate<R: Real>(
    closing: Vec2<R>,
    detour: Vec2<R>,
    velocity: Vec2<R>,
    pit: &Bearing<R>,
) -> (Vec2<R>, R) {
    const DETOUR_WEIGHT: f32 = 0.2;
    let approach = velocity.dot(pit.direction).at_least(0.0);
    let gap = pit.gap - approach * (REACTION_TICKS as f32 * TICK_SECONDS);
    let urge = ramp(0.5, 110.0, 0.0, gap);
    let walk = Vec2::if_positive(detour.length_squared(), detour.scaled(DETOUR_WEIGHT), closing);
    (walk - pit.direction * urge, urge * 0.3)
}

/// The urge to approach minus the urge to retreat, since the two act along one line.
#[inline(always)]
pub fn closing_urge<R: Real>(foe_gap: R) -> R {
    ramp(0.14, 0.0, 1600.0, foe_gap) - ramp(0.06, 300.0, 0.0, foe_gap)
}

/// The urge to get out of a hitbox's way: along one's own velocity minus the gap vector to it.
/// Only directions matter here, so each division of the rule is a multiplication of the other term.
pub struct Dodge<R> {
    pub urge: R,
    escape: Vec2<R>,
    escape_length: R,
}

impl<R: Real> Dodge<R> {
    /// Keeps a length of zero from wiping out the term that it multiplies.
    const TINY: f32 = 1e-9;

    #[inline(always)]
    pub fn new(velocity: Vec2<R>, to_threat: Vec2<R>, distance: R, clearance: R) -> Self {
        let escape = velocity * distance.at_least(Self::TINY) - to_threat * clearance;
        let urge = ramp(0.27, DODGE_RANGE, 10.0, clearance.abs());
        Self { urge, escape, escape_length: escape.length() }
    }

    /// Returns a vector that points the same way as `heading` plus this urge.
    #[inline(always)]
    pub fn added_to(&self, heading: Vec2<R>) -> Vec2<R> {
        heading * self.escape_length.at_least(Self::TINY) + self.escape * self.urge
    }
}

#[inline(always)]
pub fn attack_urge<R: Real>(heuristic: Heuristic, foe_gap: R) -> R {
    match heuristic {
        Heuristic::Beginner => {
            foe_gap.at_least(1000.0).inverse_or_zero() * (1000.0 * ATTACK_WEIGHT)
        }
        Heuristic::Classic | Heuristic::Described => ramp(ATTACK_WEIGHT, 2000.0, 100.0, foe_gap),
    }
}

/// How far a heading must point along one axis to hold its key, given its part `across` that.
/// A unit vector's x is at least sin(π/8) just where x ≥ tan(π/8) · |y|, which needs no root.
#[inline(always)]
pub fn key_threshold<R: Real>(across: R) -> R {
    (across.abs() * (std::f32::consts::SQRT_2 - 1.0)).at_least(f32::MIN_POSITIVE)
}

/// The wandering direction, nudged by a uniform ±0.5 on each axis from the halves of `word`.
#[inline(always)]
pub fn wander<W: Word>(direction: Vec2<W::Real>, word: W) -> Vec2<W::Real> {
    const STEP: f32 = 1.0 / 65_536.0;
    const MEAN: f32 = 0.5 - STEP / 2.0;
    let x = word.shifted_right(16).to_real() * STEP - MEAN;
    let y = (word & 0xffff).to_real() * STEP - MEAN;
    (direction + Vec2::new(x, y)).unit()
}

/// A tick's random key flips and choice of ability. They all come from one random word, read as a
/// decimal fraction: each multiplication by ten brings up a fresh digit.
pub struct InputNoise<W> {
    /// The words to compare with [`KEY_FLIP`], for left, right, up, down.
    pub key_flips: [W; 4],
    rest: W,
}

impl<W: Word> InputNoise<W> {
    #[inline(always)]
    pub fn of(word: W) -> Self {
        let key_flips = [word, word.times(10), word.times(100), word.times(1000)];
        Self { key_flips, rest: word.times(10_000) }
    }

    /// A uniform number in 0..1, for choosing an ability.
    #[inline(always)]
    pub fn choice(&self) -> W::Real {
        self.rest.shifted_right(12).to_real() * (1.0 / (1 << 20) as f32)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::PlayerRng;

    #[test]
    fn key_flips_and_the_choice_are_independent_with_the_right_chances() {
        const DRAWS: usize = 2_000_000;
        let [mut rng, _] = PlayerRng::seeded(1);
        let mut counts = [[0_usize; 3]; 16];
        for _ in 0..DRAWS {
            let noise = InputNoise::of(rng.next_word());
            let flips =
                noise.key_flips.iter().fold(0, |all, &s| all * 2 + usize::from(s > KEY_FLIP));
            counts[flips][(noise.choice() * 3.0) as usize] += 1;
        }
        for (flips, by_choice) in counts.iter().enumerate() {
            let flipped = flips.count_ones() as i32;
            let expected = DRAWS as f64 * 0.1_f64.powi(flipped) * 0.9_f64.powi(4 - flipped) / 3.0;
            for &count in by_choice {
                assert!((count as f64 - expected).abs() < 4.5 * expected.sqrt(), "{flips:04b}");
            }
        }
    }
}
