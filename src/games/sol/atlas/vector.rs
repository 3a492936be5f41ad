//! A character as a vector of numbers from 0 to 1, for optimisers that know nothing of Sol.

use super::settings::Bounds;
use super::variation::{change_genes, position_of};
use crate::games::sol::character::genes::Part;
use crate::games::sol::character::{Ability, Character, Kind};
use crate::reading::{ParseError, ensure};

/// An ability's two choices come before its numbers. Above one half stands for yes.
const CHOICES: [&str; 2] = ["isProjectile", "knockbackTowardPoint"];
const ABILITY_LENGTH: usize = CHOICES.len() + Ability::GENES.len();
const LENGTH: usize = Character::GENES.len() + 3 * ABILITY_LENGTH;

pub fn gene_names() -> Vec<String> {
    let keys = CHOICES.into_iter().chain(Ability::GENES.iter().map(|gene| gene.key));
    let of_ability = |slot| keys.clone().map(move |key| format!("abilities[{slot}].{key}"));
    let body = Character::GENES.iter().map(|gene| gene.key.to_owned());
    body.chain((0..3).flat_map(of_ability)).collect()
}

impl Bounds {
    /// A number outside 0 to 1 counts as the nearer of them.
    pub fn character_at(&self, vector: &[f32]) -> Result<Character, ParseError> {
        let length = vector.len();
        ensure!(length == LENGTH, "genes", "there must be {LENGTH}, but there are {length}");
        ensure!(!vector.iter().any(|gene| gene.is_nan()), "genes", "one of them is NaN");
        let mut rest = vector.iter().copied();
        let mut character = Character::default();
        change_genes(&mut character, &self.body, |_| rest.next());
        for ability in &mut character.abilities {
            let [is_projectile, pulls] = CHOICES.map(|_| rest.next() > Some(0.5));
            ability.kind = if is_projectile { Kind::Projectile } else { Kind::Melee };
            ability.knockback_toward_point = pulls;
            change_genes(ability, self.of(ability.kind), |_| rest.next());
        }
        character.name_from_genes();
        Ok(character)
    }

    /// A gene outside its bounds counts as the nearer of them.
    pub fn vector_of(&self, character: &Character) -> Vec<f32> {
        fn positions<P: Part>(part: &P, bounds: &[[f32; 2]]) -> Vec<f32> {
            let genes = P::GENES.iter().zip(bounds);
            genes.map(|(gene, &bounds)| position_of((gene.get)(part), bounds)).collect()
        }
        let mut vector = positions(character, &self.body);
        for ability in &character.abilities {
            let choices = [ability.kind == Kind::Projectile, ability.knockback_toward_point];
            vector.extend(choices.map(|yes| if yes { 0.75 } else { 0.25 }));
            vector.extend(positions(ability, self.of(ability.kind)));
        }
        vector
    }
}
