//! The styles of fighter that a stage can favour.

use serde::Serialize;

use crate::games::sol::character::{Ability, Character, Kind};

/// A way to fight, as the genes tell it. A fighter can have several.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub enum FightingStyle {
    /// It has a strike.
    Brawler,
    /// It has two shots.
    Shooter,
    Dasher,
    Guard,
    Trapper,
    /// Its hits throw far, on average.
    Heavy,
    /// It walks fast.
    Quick,
}

impl FightingStyle {
    pub const ALL: [Self; 7] = [
        Self::Brawler,
        Self::Shooter,
        Self::Dasher,
        Self::Guard,
        Self::Trapper,
        Self::Heavy,
        Self::Quick,
    ];

    /// What those who have it are called.
    pub fn plural(self) -> &'static str {
        let names =
            ["brawlers", "shooters", "dashers", "guards", "trappers", "heavy hitters", "sprinters"];
        names[self as usize]
    }

    pub fn fits(self, character: &Character) -> bool {
        let count = |kind| character.abilities.iter().filter(|each| each.kind == kind).count();
        let knockbacks = character.abilities.iter().map(Ability::typical_knockback);
        match self {
            Self::Brawler => count(Kind::Melee) > 0,
            Self::Shooter => count(Kind::Projectile) > 1,
            Self::Dasher => count(Kind::Dash) > 0,
            Self::Guard => count(Kind::Guard) > 0,
            Self::Trapper => count(Kind::Trap) > 0,
            Self::Heavy => knockbacks.sum::<f32>() / 3.0 >= 1400.0,
            Self::Quick => character.move_velocity >= 600.0,
        }
    }
}
