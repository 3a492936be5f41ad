//! Variation that can reach every value within the bounds, and either type of ability.

use rand::RngExt;

use super::settings::Bounds;
use crate::games::sol::character::genes::Part;
use crate::games::sol::character::{Ability, Character, Kind};
use crate::search::Random;

/// The chances that a child takes one of a mate's abilities, and that it gets a wholly new one.
const CROSSING: f64 = 0.25;
const RENEWAL: f64 = 0.2;
const CHILDS_NUDGE: Nudge = Nudge { chance: 0.25, step: 0.5 };
const FINE_NUDGE: Nudge = Nudge { chance: 0.15, step: 0.25 };

/// Each gene moves with `chance`, by up to `step` of its scale.
#[derive(Clone, Copy)]
struct Nudge {
    chance: f64,
    step: f32,
}

impl Bounds {
    pub fn random_character(&self, random: &mut Random) -> Character {
        let mut character = Character::default();
        each_gene(&mut character, &self.body, |_| Some(random.random()));
        character.abilities = [(); 3].map(|()| self.random_ability(random));
        character.name_from_genes();
        character
    }

    pub fn vary(&self, parent: &Character, mate: &Character, random: &mut Random) -> Character {
        let mut child = parent.clone();
        let [slot, mates_slot] = [(); 2].map(|()| random.random_range(0..3_u32) as usize);
        match random.random::<f64>() {
            roll if roll < CROSSING => child.abilities[slot] = mate.abilities[mates_slot].clone(),
            roll if roll < CROSSING + RENEWAL => {
                child.abilities[slot] = self.random_ability(random)
            }
            _ => {}
        }
        self.nudged(child, CHILDS_NUDGE, random)
    }

    /// A near relative of a character that wins `lead` more than half, and that should win less so.
    pub fn rebalanced(&self, parent: &Character, lead: f64, random: &mut Random) -> Character {
        let mut child = parent.clone();
        let power = (1.0 - lead * random.random_range(0.0..2.0)).max(0.5) as f32;
        for ability in &mut child.abilities {
            ability.damage *= power;
            ability.base_knockback *= power;
            ability.knockback_ratio *= power;
        }
        self.nudged(child, FINE_NUDGE, random)
    }

    fn random_ability(&self, random: &mut Random) -> Ability {
        let kind = if random.random() { Kind::Projectile } else { Kind::Melee };
        let mut ability =
            Ability { kind, knockback_toward_point: random.random(), ..Ability::default() };
        each_gene(&mut ability, self.of(kind), |_| Some(random.random()));
        ability
    }

    fn nudged(
        &self,
        mut child: Character,
        Nudge { chance, step }: Nudge,
        random: &mut Random,
    ) -> Character {
        for ability in &mut child.abilities {
            ability.knockback_toward_point ^= random.random_bool(chance * f64::from(step) / 2.0);
        }
        let mut nudge = |place: f32| {
            random
                .random_bool(chance)
                .then(|| place + step * (random.random::<f32>() - random.random::<f32>()))
        };
        each_gene(&mut child, &self.body, &mut nudge);
        for ability in &mut child.abilities {
            each_gene(ability, self.of(ability.kind), &mut nudge);
        }
        child.name_from_genes();
        child
    }
}

/// Brings each gene within its bounds, and moves those for which `change` gives a new place, from 0
/// to 1. Sizes and times are on a square-root scale: a tick matters more to a quick attack than to a
/// slow one, and this alone finds a third more cells.
fn each_gene<P: Part>(
    part: &mut P,
    bounds: &[[f32; 2]],
    mut change: impl FnMut(f32) -> Option<f32>,
) {
    for (gene, &[least, most]) in P::GENES.iter().zip(bounds) {
        let value = (gene.get)(part).clamp(least, most);
        let share = if most > least { (value - least) / (most - least) } else { 0.0 };
        let is_signed = least < 0.0;
        let moved =
            change(if is_signed { share } else { share.sqrt() }).map(|place| place.clamp(0.0, 1.0));
        let value = moved.map_or(value, |place| {
            (least + (most - least) * if is_signed { place } else { place * place })
                .clamp(least, most)
        });
        (gene.set)(part, if gene.whole { value.round() } else { value });
    }
}
