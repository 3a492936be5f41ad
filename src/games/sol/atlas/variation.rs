//! Makes and varies the atlas's characters. Variation can reach every value within the bounds,
//! and either type of ability.

use rand::RngExt;

use super::settings::Bounds;
use crate::games::sol::character::genes::Part;
use crate::games::sol::character::{Ability, Character, Kind};
use crate::search::Random;

/// The chances that a child takes one of a mate's abilities, and that it gets a wholly new one.
const CROSSOVER_CHANCE: f64 = 0.25;
const NEW_ABILITY_CHANCE: f64 = 0.2;
const CHILD_MUTATION: Mutation = Mutation { chance: 0.25, step: 0.5 };
const FINE_MUTATION: Mutation = Mutation { chance: 0.15, step: 0.25 };

/// Each gene moves with `chance`, by up to `step` of its scale.
#[derive(Clone, Copy)]
struct Mutation {
    chance: f64,
    step: f32,
}

impl Bounds {
    pub fn random_character(&self, random: &mut Random) -> Character {
        let mut character = Character::default();
        change_genes(&mut character, &self.body, |_| Some(random.random()));
        character.abilities = [(); 3].map(|()| self.random_ability(random));
        character.name_from_genes();
        character
    }

    pub fn vary(&self, parent: &Character, mate: &Character, random: &mut Random) -> Character {
        let mut child = parent.clone();
        let [slot, mate_slot] = [(); 2].map(|()| random.random_range(0..3_u32) as usize);
        let roll: f64 = random.random();
        if roll < CROSSOVER_CHANCE {
            child.abilities[slot] = mate.abilities[mate_slot].clone();
        } else if roll < CROSSOVER_CHANCE + NEW_ABILITY_CHANCE {
            child.abilities[slot] = self.random_ability(random);
        }
        self.mutated(child, CHILD_MUTATION, random)
    }

    /// A close variant of a character whose win rate is one half plus `lead`. Its attacks are made
    /// weaker or stronger, to bring that toward one half.
    pub fn rebalanced(&self, parent: &Character, lead: f64, random: &mut Random) -> Character {
        let mut child = parent.clone();
        let power = (1.0 - lead * random.random_range(0.0..2.0)).max(0.5) as f32;
        for ability in &mut child.abilities {
            ability.damage *= power;
            ability.base_knockback *= power;
            ability.knockback_ratio *= power;
        }
        self.mutated(child, FINE_MUTATION, random)
    }

    /// A close variant.
    pub fn nudged(&self, parent: &Character, random: &mut Random) -> Character {
        self.mutated(parent.clone(), FINE_MUTATION, random)
    }

    fn random_ability(&self, random: &mut Random) -> Ability {
        let kind = if random.random() { Kind::Projectile } else { Kind::Melee };
        let mut ability =
            Ability { kind, knockback_toward_point: random.random(), ..Ability::default() };
        change_genes(&mut ability, self.of(kind), |_| Some(random.random()));
        ability
    }

    fn mutated(&self, mut child: Character, mutation: Mutation, random: &mut Random) -> Character {
        let Mutation { chance, step } = mutation;
        for ability in &mut child.abilities {
            ability.knockback_toward_point ^= random.random_bool(chance * f64::from(step) / 2.0);
        }
        let mut mutate = |position: f32| {
            let moves = random.random_bool(chance);
            moves.then(|| position + step * (random.random::<f32>() - random.random::<f32>()))
        };
        change_genes(&mut child, &self.body, &mut mutate);
        for ability in &mut child.abilities {
            change_genes(ability, self.of(ability.kind), &mut mutate);
        }
        child.name_from_genes();
        child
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
        let is_signed = min < 0.0;
        let moved = change(position_of(value, [min, max]));
        let value = moved.map(|position| position.clamp(0.0, 1.0)).map_or(value, |position| {
            let share = if is_signed { position } else { position * position };
            (min + (max - min) * share).clamp(min, max)
        });
        (gene.set)(part, if gene.whole { value.round() } else { value });
    }
}

/// Where a value lies between its bounds, from 0 to 1, on the scale of [`change_genes`].
pub(super) fn position_of(value: f32, [min, max]: [f32; 2]) -> f32 {
    let share = if max > min { (value.clamp(min, max) - min) / (max - min) } else { 0.0 };
    if min < 0.0 { share } else { share.sqrt() }
}
