//! Making, crossing and mutating characters.

use rand::RngExt;

use super::distance::Place;
use super::settings::{Init, NoveltySettings};
use crate::games::sol::character::genes::Part;
use crate::games::sol::character::{Character, Kind, designed};
use crate::search::{Random, Space, diversity};

/// Characters as a space for novelty search, varied at the rates in `settings`.
pub struct CharacterSpace {
    pub settings: NoveltySettings,
}

impl CharacterSpace {
    pub fn first_population(&self, founders: &[Character], random: &mut Random) -> Vec<Character> {
        let existing = founders.is_empty() && self.settings.init == Init::Existing;
        let founders = if existing { designed() } else { founders };
        let member = |index: usize| {
            if founders.is_empty() {
                return random_character(random);
            }
            let mut character = founders[index % founders.len()].clone();
            if index >= founders.len() {
                self.mutate(&mut character, random);
            }
            character
        };
        (0..self.settings.population as usize).map(member).collect()
    }

    /// Genes that are left alone are not clamped: the designed characters exceed the bounds.
    fn mutate_genes<P: Part>(&self, part: &mut P, spread: f64, random: &mut Random) {
        for gene in P::GENES {
            if random.random_bool(self.settings.mutation_chance) {
                let factor = random.random_range(1.0 - spread..=1.0 + spread) as f32;
                let (min, max) = part.bounds(gene).clone().into_inner();
                (gene.set)(part, ((gene.get)(part) * factor).clamp(min, max));
            }
        }
    }
}

impl Space for CharacterSpace {
    type Genome = Character;
    type Place = Place;

    fn place(&self, character: &Character) -> Place {
        Place::of(character)
    }

    fn distance(&self, a: &Place, b: &Place) -> f64 {
        a.distance(b)
    }

    fn cross(&self, [first, second]: &mut [Character; 2], random: &mut Random) {
        let slot = random.random_range(0..3);
        std::mem::swap(&mut first.abilities[slot], &mut second.abilities[slot]);
    }

    fn mutate(&self, character: &mut Character, random: &mut Random) {
        self.mutate_genes(character, self.settings.body_spread, random);
        for ability in &mut character.abilities {
            self.mutate_genes(ability, self.settings.ability_spread, random);
            ability.knockback_toward_point ^= random.random_bool(self.settings.flip_chance);
        }
        character.name_from_genes();
    }
}

/// The mean distance between two of the characters.
pub fn diversity_of<'a>(characters: impl IntoIterator<Item = &'a Character>) -> f64 {
    diversity(&CharacterSpace { settings: NoveltySettings::DEFAULT }, characters)
}

pub fn random_character(random: &mut Random) -> Character {
    let mut character = Character::default();
    randomise_genes(&mut character, random);
    for ability in &mut character.abilities {
        ability.kind = if random.random() { Kind::Projectile } else { Kind::Melee };
        ability.knockback_toward_point = random.random();
        randomise_genes(ability, random);
    }
    character.name_from_genes();
    character
}

fn randomise_genes<P: Part>(part: &mut P, random: &mut Random) {
    for gene in P::GENES {
        let (min, max) = part.bounds(gene).clone().into_inner();
        let value = if gene.whole {
            random.random_range(min as i32..=max as i32) as f32
        } else {
            random.random_range(min..=max)
        };
        (gene.set)(part, value);
    }
}
