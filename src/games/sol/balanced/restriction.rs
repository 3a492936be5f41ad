//! The ways in which a match can be restricted. Each is a change to one of the two characters.

use serde::Serialize;

use crate::games::sol::character::Character;

/// What one side of a match may use.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "kind", content = "slot", rename_all = "camelCase")]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub enum Restriction {
    /// Nothing is taken away.
    Whole,
    /// The character has only this slot's ability.
    Only(usize),
    Without(usize),
    /// The character has no abilities, so it can only run away.
    Flees,
    /// The character cannot walk.
    Stands,
    FoeFlees,
    FoeStands,
}

use Restriction::{Flees, FoeFlees, FoeStands, Only, Stands, Whole, Without};

/// A value for each restriction, in the order of [`Restriction::ALL`].
pub type ByRestriction<T> = [T; Restriction::ALL.len()];

impl Restriction {
    #[rustfmt::skip]
    pub const ALL: [Self; 11] = [
        Whole, Only(0), Only(1), Only(2), Without(0), Without(1), Without(2),
        Flees, Stands, FoeFlees, FoeStands,
    ];
    /// The seven sets of abilities.
    pub const SETS: &[Self] = Self::ALL.split_at(7).0;
    /// The ways not to fight.
    pub const PASSIVE: &[Self] = Self::ALL.split_at(7).1;

    pub fn index(self) -> usize {
        match self {
            Whole => 0,
            Only(slot) => 1 + slot,
            Without(slot) => 4 + slot,
            Flees => 7,
            Stands => 8,
            FoeFlees => 9,
            FoeStands => 10,
        }
    }

    pub fn is_on_foe(self) -> bool {
        matches!(self, FoeFlees | FoeStands)
    }

    /// The two characters as they fight under this restriction.
    pub fn seat(self, character: &Character, foe: &Character) -> [Character; 2] {
        let mut seats = [character.clone(), foe.clone()];
        let side = &mut seats[usize::from(self.is_on_foe())];
        match self {
            Whole => {}
            Only(kept) => *side = side.with_abilities(|slot| slot == kept),
            Without(gone) => *side = side.with_abilities(|slot| slot != gone),
            Flees | FoeFlees => *side = side.with_abilities(|_| false),
            Stands | FoeStands => side.move_velocity = 0.0,
        }
        seats
    }
}
