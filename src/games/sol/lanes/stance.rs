//! A dash or a guard that is under way in each lane. It mirrors the plain `Stance`.

use fearless_simd::Simd;

use super::vector::{Ints, Lanes, Mask, Points};
use crate::math::Vec2;

/// An end that lies before every tick of a match, which in the lanes starts below 0.
pub const ENDED: i32 = i32::MIN;

#[derive(Clone, Copy)]
pub struct Stance<S: Simd> {
    pub slot: Ints<S>,
    pub direction: Points<S>,
    pub dash_end: Ints<S>,
    pub guard_end: Ints<S>,
    pub parry_end: Ints<S>,
}

impl<S: Simd> Stance<S> {
    pub fn new(simd: S) -> Self {
        let (slot, ended) = (Ints::splat(simd, 0), Ints::splat(simd, ENDED));
        let direction = Points::splat(simd, Vec2::ZERO);
        Self { slot, direction, dash_end: ended, guard_end: ended, parry_end: ended }
    }

    pub fn clear(&mut self, lane: usize) {
        for end in [&mut self.dash_end, &mut self.guard_end, &mut self.parry_end] {
            end.set(lane, ENDED);
        }
    }

    #[inline(always)]
    pub fn end(&mut self, lanes: Mask<S>) {
        self.dash_end.set_where(lanes, ENDED);
        self.guard_end.set_where(lanes, ENDED);
        self.parry_end.set_where(lanes, ENDED);
    }
}
