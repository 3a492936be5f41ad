//! Makes and varies the atlas's characters. Variation can reach every value within the bounds,
//! and every kind of ability that the bounds have.

use rand::RngExt;

use super::bounds::{Bounds, change_genes};
use crate::games::sol::character::{Ability, Character, Kind};
use crate::search::Random;

/// The chances that a child takes one of a mate's abilities, and that it gets a wholly new one.
const CROSSOVER_CHANCE: f64 = 0.25;
const NEW_ABILITY_CHANCE: f64 = 0.2;
/// With every kind of ability: the chance that a child gains or loses a trait instead.
const TRAIT_CHANCE: f64 = 0.12;
/// A new ability is of one of these kinds. Shots come in the most sorts.
const KINDS: [Kind; 6] =
    [Kind::Melee, Kind::Projectile, Kind::Projectile, Kind::Dash, Kind::Guard, Kind::Trap];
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
        self.make_varied(&mut character, random);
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
        } else if self.extended.is_some() && 1.0 - roll < TRAIT_CHANCE {
            self.toggle_trait(&mut child.abilities[slot], random);
        }
        let mut child = self.mutated(child, CHILD_MUTATION, random);
        self.make_varied(&mut child, random);
        child.name_from_genes();
        child
    }

    /// If the bounds have every kind, replaces as few abilities as it takes to make it varied.
    fn make_varied(&self, character: &mut Character, random: &mut Random) {
        const MAX_TRIES: usize = 50;
        if self.extended.is_none() || character.is_varied() {
            return;
        }
        for _ in 0..MAX_TRIES {
            let mut trial = character.clone();
            trial.abilities[random.random_range(0..3_u32) as usize] = self.random_ability(random);
            if trial.is_varied() {
                return *character = trial;
            }
        }
        // Three abilities that are all alike take two changes.
        character.abilities[0] = self.random_ability(random);
        self.make_varied(character, random);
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
        let kind = match self.extended {
            Some(_) => KINDS[random.random_range(0..KINDS.len() as u32) as usize],
            None if random.random() => Kind::Projectile,
            None => Kind::Melee,
        };
        let mut ability =
            Ability { kind, knockback_toward_point: random.random(), ..Ability::default() };
        change_genes(&mut ability, self.of(kind), |_| Some(random.random()));
        if self.extended.is_some() {
            self.add_random_traits(&mut ability, random);
        }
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
            if !ability.is_classic() {
                self.change_traits(&mut ability.modifiers, &mut mutate);
            }
        }
        child.name_from_genes();
        child
    }
}
