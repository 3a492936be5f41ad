//! A character as a vector of numbers from 0 to 1, for optimisers that know nothing of Sol.

use super::bounds::{Bounds, change_genes, position_of};
use super::traits::TRAITS;
use crate::games::sol::character::genes::Part;
use crate::games::sol::character::{Ability, Character, Kind, Modifiers};
use crate::reading::{ParseError, ensure};

/// The vectors of the characters within some bounds.
///
/// An ability's kind and the direction of its knockback come before its numbers. If the bounds have
/// every kind, the numbers of its modifiers follow, and then whether it has each trait. Above one
/// half stands for yes, and each kind has an equal part of the range.
pub struct GeneVector(pub Bounds);

impl GeneVector {
    fn kinds(&self) -> &'static [(&'static str, Kind)] {
        &Kind::NAMED[..if self.0.extended.is_some() { Kind::NAMED.len() } else { 2 }]
    }

    pub fn names(&self) -> Vec<String> {
        let kind = if self.0.extended.is_some() { "type" } else { "isProjectile" };
        let keys = [kind, "knockbackTowardPoint"].into_iter();
        let mut keys: Vec<_> =
            keys.chain(Ability::GENES.iter().map(|it| it.key)).map(String::from).collect();
        if self.0.extended.is_some() {
            keys.extend(Modifiers::GENES.iter().map(|gene| format!("modifiers.{}", gene.key)));
            keys.extend(TRAITS.iter().map(|each| format!("has.{}", each.keys[0])));
        }
        let of_ability = |slot| keys.iter().map(move |key| format!("abilities[{slot}].{key}"));
        let body = Character::GENES.iter().map(|gene| gene.key.to_owned());
        body.chain((0..3).flat_map(of_ability)).collect()
    }

    /// A number outside 0 to 1 counts as the nearer of them.
    pub fn character_at(&self, vector: &[f32]) -> Result<Character, ParseError> {
        let (Self(bounds), length, wanted) = (self, vector.len(), self.names().len());
        ensure!(length == wanted, "genes", "there must be {wanted}, but there are {length}");
        ensure!(!vector.iter().any(|gene| gene.is_nan()), "genes", "one of them is NaN");
        let (mut rest, kinds) = (vector.iter().copied(), self.kinds());
        let mut character = Character::default();
        change_genes(&mut character, &bounds.body, |_| rest.next());
        for ability in &mut character.abilities {
            let place = (rest.next().unwrap_or_default() * kinds.len() as f32).ceil() as usize;
            ability.kind = kinds[place.clamp(1, kinds.len()) - 1].1;
            ability.knockback_toward_point = rest.next() > Some(0.5);
            change_genes(ability, bounds.of(ability.kind), |_| rest.next());
            if bounds.extended.is_none() {
                continue;
            }
            let all = bounds.all_traits(Modifiers::NONE, |_| rest.next());
            for each in &TRAITS {
                if (rest.next() > Some(0.5) || each.is_always_on()) && each.suits(ability.kind) {
                    each.copy(all, &mut ability.modifiers);
                }
            }
        }
        character.name_from_genes();
        Ok(character)
    }

    /// A gene outside its bounds counts as the nearer of them, and a kind that they lack as a strike.
    pub fn vector_of(&self, character: &Character) -> Vec<f32> {
        fn positions<P: Part>(part: &P, bounds: &[[f32; 2]]) -> Vec<f32> {
            let genes = P::GENES.iter().zip(bounds);
            genes.map(|(gene, &bounds)| position_of((gene.get)(part), bounds)).collect()
        }
        let (Self(bounds), kinds) = (self, self.kinds());
        let choice = |yes: bool| if yes { 0.75 } else { 0.25 };
        let mut vector = positions(character, &bounds.body);
        for ability in &character.abilities {
            let place = kinds.iter().position(|&(_, kind)| kind == ability.kind).unwrap_or(0);
            vector.push((place as f32 + 0.5) / kinds.len() as f32);
            vector.push(choice(ability.knockback_toward_point));
            vector.extend(positions(ability, bounds.of(kinds[place].1)));
            if let Some(extended) = &bounds.extended {
                vector.extend(positions(&ability.modifiers, &extended.modifiers));
                vector.extend(TRAITS.iter().map(|each| choice(each.is_in(ability.modifiers))));
            }
        }
        vector
    }
}
