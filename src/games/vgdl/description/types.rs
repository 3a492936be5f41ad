//! Sprite types by their place in type order, and sets of them.

use crate::math::bits;

pub type Type = u8;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Types(u64);

impl Types {
    pub const NONE: Self = Self(0);
    pub const ALL: Self = Self(u64::MAX);

    pub fn of(one: Type) -> Self {
        Self(1 << one)
    }

    pub fn has(self, one: Type) -> bool {
        self.0 >> one & 1 == 1
    }

    pub fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub fn among(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    pub fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    pub fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub fn len(self) -> usize {
        self.0.count_ones() as usize
    }

    /// There must be one.
    pub fn first(self) -> Type {
        self.0.trailing_zeros() as Type
    }

    pub fn last(self) -> Option<Type> {
        self.0.checked_ilog2().map(|place| place as Type)
    }

    /// Those before `one` in type order.
    pub fn before(self, one: Type) -> Self {
        Self(self.0 & ((1 << one) - 1))
    }

    pub fn iter(self) -> impl Iterator<Item = Type> {
        bits(self.0)
    }
}

impl FromIterator<Type> for Types {
    fn from_iter<I: IntoIterator<Item = Type>>(types: I) -> Self {
        types.into_iter().map(Self::of).collect()
    }
}

impl FromIterator<Self> for Types {
    fn from_iter<I: IntoIterator<Item = Self>>(sets: I) -> Self {
        sets.into_iter().fold(Self::NONE, Self::with)
    }
}
