//! A wave, and the constraints that are meant to make it look designed.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use super::{POINTS, TYPES};

/// A group is the enemies of one type at one spawn point.
pub const MAX_IN_GROUP: u8 = 10;

pub const MAX_TYPES_AT_POINT: u32 = 2;
pub const SIZES: RangeInclusive<u32> = 5..=50;
pub const MAX_TYPES: u32 = 4;
/// These types would take too long to come from these points.
pub const SLOW_TYPES: [usize; 2] = [0, 4];
pub const FAR_POINTS: [usize; 2] = [2, 3];

/// How many enemies come from each spawn point, by type.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Wave(
    #[cfg_attr(feature = "web-arcade", tsify(type = "number[][]"))] pub [[u8; TYPES]; POINTS],
);

/// How many of each type.
pub type Totals = [u32; TYPES];

impl Wave {
    /// Makes a wave from groups of a spawn point, a type and a count. The first two count from 1.
    pub fn of(groups: &[(usize, usize, u8)]) -> Self {
        let mut wave = Self::default();
        groups.iter().for_each(|&(point, kind, count)| wave.0[point - 1][kind - 1] = count);
        wave
    }

    /// The groups that are not empty, in the form that [`Self::of`] takes.
    pub fn groups(&self) -> impl Iterator<Item = (usize, usize, u8)> {
        let group = |(gene, &count): (usize, &u8)| (gene / TYPES + 1, gene % TYPES + 1, count);
        self.genes().iter().enumerate().map(group).filter(|&(.., count)| count > 0)
    }

    pub fn genes(&self) -> &[u8] {
        self.0.as_flattened()
    }

    pub fn totals(&self) -> Totals {
        std::array::from_fn(|kind| self.0.iter().map(|point| u32::from(point[kind])).sum())
    }

    pub fn size(&self) -> u32 {
        self.genes().iter().copied().map(u32::from).sum()
    }

    /// The excess over each constraint: types per point, size, slow types far away, types in all.
    pub fn breaches(&self) -> [u32; 4] {
        fn present<T: Default + PartialOrd>(counts: &[T]) -> u32 {
            counts.iter().filter(|&count| *count > T::default()).count() as u32
        }
        let size = self.size();
        let slow_at = |point: usize| SLOW_TYPES.map(|kind| u32::from(self.0[point][kind]));
        [
            self.0.iter().map(|point| present(point).saturating_sub(MAX_TYPES_AT_POINT)).sum(),
            SIZES.start().saturating_sub(size) + size.saturating_sub(*SIZES.end()),
            FAR_POINTS.into_iter().flat_map(slow_at).sum(),
            present(&self.totals()).saturating_sub(MAX_TYPES),
        ]
    }

    /// The total constraint violation, which Nordengren calls the "human factor".
    pub fn penalty(&self) -> u32 {
        self.breaches().iter().sum()
    }
}
