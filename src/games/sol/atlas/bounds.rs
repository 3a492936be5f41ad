//! The values that a search may give each gene.

use std::sync::LazyLock;

use serde::{Deserialize, Serialize};

use crate::games::sol::character::genes::{self, Gene, Part};
use crate::games::sol::character::{Ability, Character, Kind, Modifiers};

type AbilityBounds = [[f32; 2]; Ability::GENES.len()];

/// The minimum and maximum of each gene, in the order of [`Part::GENES`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Bounds {
    pub body: [[f32; 2]; Character::GENES.len()],
    pub melee: AbilityBounds,
    pub projectile: AbilityBounds,
    /// Present if the search may make every kind of ability. The settings store it apart.
    #[serde(skip)]
    pub extended: Option<Box<ExtendedBounds>>,
}

/// The bounds of the genes that the published game lacks.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ExtendedBounds {
    pub dash: AbilityBounds,
    pub guard: AbilityBounds,
    pub trap: AbilityBounds,
    /// They hold for a modifier that is in use.
    pub modifiers: [[f32; 2]; Modifiers::GENES.len()],
}

fn defaults<P: Part, const GENES: usize>(part: &P) -> [[f32; 2]; GENES] {
    let ends = |gene: &Gene<P>| part.bounds(gene).clone().into_inner().into();
    std::array::from_fn(|index| ends(&P::GENES[index]))
}

fn defaults_of(kind: Kind) -> AbilityBounds {
    defaults(&Ability { kind, ..Ability::default() })
}

impl Default for Bounds {
    /// The bounds of Skjærseth and Vinje (2020).
    fn default() -> Self {
        let [melee, projectile] = [Kind::Melee, Kind::Projectile].map(defaults_of);
        Self { body: defaults(&Character::default()), melee, projectile, extended: None }
    }
}

impl Default for ExtendedBounds {
    fn default() -> Self {
        let [dash, guard, trap] = [Kind::Dash, Kind::Guard, Kind::Trap].map(defaults_of);
        Self { dash, guard, trap, modifiers: defaults(&Modifiers::NONE) }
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
        character.abilities.iter().for_each(|each| widen(self.of_mut(each.kind), each));
    }

    /// A search that makes no new kinds may still start from a character that has them.
    pub fn extended_or_default(&self) -> &ExtendedBounds {
        static DEFAULT: LazyLock<ExtendedBounds> = LazyLock::new(ExtendedBounds::default);
        self.extended.as_deref().unwrap_or(&DEFAULT)
    }

    pub fn of(&self, kind: Kind) -> &[[f32; 2]] {
        match kind {
            Kind::Melee => &self.melee,
            Kind::Projectile => &self.projectile,
            Kind::Dash => &self.extended_or_default().dash,
            Kind::Guard => &self.extended_or_default().guard,
            Kind::Trap => &self.extended_or_default().trap,
        }
    }

    pub fn of_mut(&mut self, kind: Kind) -> &mut [[f32; 2]] {
        match kind {
            Kind::Melee => &mut self.melee,
            Kind::Projectile => &mut self.projectile,
            Kind::Dash => &mut self.extended.get_or_insert_default().dash,
            Kind::Guard => &mut self.extended.get_or_insert_default().guard,
            Kind::Trap => &mut self.extended.get_or_insert_default().trap,
        }
    }
}

/// Brings each gene within its bounds. `change` gets its position between them, from 0 to 1, and
/// may give a new one. Sizes and times are on a square-root scale: a tick matters more to a quick
/// attack than to a slow one, and this alone finds a third more cells.
pub fn change_genes<P: Part>(
    part: &mut P,
    bounds: &[[f32; 2]],
    mut change: impl FnMut(f32) -> Option<f32>,
) {
    for (gene, &[min, max]) in P::GENES.iter().zip(bounds) {
        let value = (gene.get)(part).clamp(min, max);
        let moved = change(position_of(value, [min, max]));
        let value = moved.map_or(value, |position| value_at(position, [min, max]));
        (gene.set)(part, if gene.whole { value.round() } else { value });
    }
}

/// Where a value lies between its bounds, from 0 to 1, on the scale of [`change_genes`].
pub(super) fn position_of(value: f32, [min, max]: [f32; 2]) -> f32 {
    let share = if max > min { (value.clamp(min, max) - min) / (max - min) } else { 0.0 };
    if min < 0.0 { share } else { share.sqrt() }
}

fn value_at(position: f32, [min, max]: [f32; 2]) -> f32 {
    let (position, is_signed) = (position.clamp(0.0, 1.0), min < 0.0);
    let share = if is_signed { position } else { position * position };
    (min + (max - min) * share).clamp(min, max)
}
