//! The settings that a designer can give the atlas.

use serde::{Deserialize, Serialize};

use crate::games::sol::character::genes::{self, Gene, Part};
use crate::games::sol::character::{Ability, Character, Kind, designed};
use crate::games::sol::measure::{CRITERIA, Criterion};
use crate::games::sol::profile::Profile;

/// What counts as feasible, against whom, and where to search.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct AtlasSettings {
    pub criteria: Vec<Criterion>,
    pub bounds: Bounds,
    pub opponents: Vec<Character>,
    pub player: Profile,
    /// If given, taking any one ability away must lower the win rate by at least this.
    pub least_worth: Option<f64>,
}

/// The minimum and maximum of each gene, in the order of [`Part::GENES`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Bounds {
    pub body: [[f32; 2]; Character::GENES.len()],
    pub melee: [[f32; 2]; Ability::GENES.len()],
    pub projectile: [[f32; 2]; Ability::GENES.len()],
}

impl Default for AtlasSettings {
    /// The settings of Skjærseth and Vinje (2020).
    fn default() -> Self {
        fn default_bounds<P: Part, const GENES: usize>(part: &P) -> [[f32; 2]; GENES] {
            let ends = |gene: &Gene<P>| part.bounds(gene).clone().into_inner().into();
            std::array::from_fn(|index| ends(&P::GENES[index]))
        }
        let ability = |kind| default_bounds(&Ability { kind, ..Ability::default() });
        let (melee, projectile) = (ability(Kind::Melee), ability(Kind::Projectile));
        Self {
            criteria: CRITERIA.to_vec(),
            bounds: Bounds { body: default_bounds(&Character::default()), melee, projectile },
            opponents: designed().to_vec(),
            player: Profile::Classic,
            least_worth: None,
        }
    }
}

impl Bounds {
    /// Widens them as far as is needed to hold the character.
    pub fn include(&mut self, character: &Character) {
        fn widen<P: Part>(bounds: &mut [[f32; 2]], part: &P) {
            for ([min, max], value) in bounds.iter_mut().zip(genes::values(part)) {
                (*min, *max) = (min.min(value), max.max(value));
            }
        }
        widen(&mut self.body, character);
        for ability in &character.abilities {
            let is_melee = ability.kind == Kind::Melee;
            widen(if is_melee { &mut self.melee } else { &mut self.projectile }, ability);
        }
    }

    pub fn of(&self, kind: Kind) -> &[[f32; 2]] {
        match kind {
            Kind::Melee => &self.melee,
            Kind::Projectile => &self.projectile,
        }
    }
}
