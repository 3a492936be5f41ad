//! Sprite types by their index, and sets of them.

use crate::math::bits;

/// A sprite type's index in *type order*, the order of the SpriteSet's leaves.
pub type Type = u8;

/// A set of sprite types, as a bit for each.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Types(u64);

impl Types {
    pub const NONE: Self = Self(0);
    pub const ALL: Self = Self(u64::MAX);

    pub fn of(ty: Type) -> Self {
        Self(1 << ty)
    }

    pub fn has(self, ty: Type) -> bool {
        self.0 >> ty & 1 == 1
    }

    pub fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// The intersection of the two sets.
    pub fn among(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    pub fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    /// Whether the two sets have a type in common.
    pub fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub fn len(self) -> usize {
        self.0.count_ones() as usize
    }

    /// The set must not be empty.
    pub fn first(self) -> Type {
        self.0.trailing_zeros() as Type
    }

    pub fn last(self) -> Option<Type> {
        self.0.checked_ilog2().map(|index| index as Type)
    }

    /// The types of the set that come before `ty` in type order.
    pub fn before(self, ty: Type) -> Self {
        Self(self.0 & ((1 << ty) - 1))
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
