//! The modifiers that a search turns on and off, and what it asks of three abilities together.

use rand::RngExt;

use super::bounds::{Bounds, change_genes};
use crate::games::sol::character::genes::Part;
use crate::games::sol::character::{Ability, Character, Kind, Modifiers};
use crate::search::Random;

/// Something that an ability has or lacks.
pub struct Trait {
    /// The modifiers that it consists of. The first tells whether an ability has it.
    pub keys: &'static [&'static str],
    /// The chance that a new ability has it, if its kind can.
    chance: f64,
}

pub const TRAITS: [Trait; 8] = [
    Trait { keys: &["count", "spread"], chance: 0.3 },
    Trait { keys: &["curve"], chance: 0.3 },
    Trait { keys: &["bounces"], chance: 0.3 },
    Trait { keys: &["armTime"], chance: 1.0 },
    Trait { keys: &["holdTime"], chance: 0.35 },
    Trait { keys: &["parryTime"], chance: 0.75 },
    Trait { keys: &["backward"], chance: 0.25 },
    Trait { keys: &["reflects"], chance: 0.5 },
];

impl Trait {
    pub fn suits(&self, kind: Kind) -> bool {
        Modifiers::keys(kind).contains(&self.keys[0])
    }

    pub fn is_always_on(&self) -> bool {
        self.chance >= 1.0
    }

    pub fn is_in(&self, mut modifiers: Modifiers) -> bool {
        let genes = Modifiers::GENES.iter().filter(|gene| gene.key == self.keys[0]);
        genes.into_iter().any(|gene| (gene.get)(&modifiers) != (gene.get)(&Modifiers::NONE))
            || modifiers.flags().iter().any(|(key, is_set)| *key == self.keys[0] && **is_set)
    }

    /// Gives `modifiers` the values that `source` has for this trait.
    pub fn copy(&self, mut source: Modifiers, modifiers: &mut Modifiers) {
        for gene in Modifiers::GENES.iter().filter(|gene| self.keys.contains(&gene.key)) {
            (gene.set)(modifiers, (gene.get)(&source));
        }
        for ((key, flag), (_, value)) in modifiers.flags().into_iter().zip(source.flags()) {
            if self.keys.contains(&key) {
                *flag = *value;
            }
        }
    }
}

impl Bounds {
    /// Modifiers with every trait, and with their numbers changed as [`change_genes`] does.
    pub(super) fn all_traits(
        &self,
        modifiers: Modifiers,
        change: impl FnMut(f32) -> Option<f32>,
    ) -> Modifiers {
        let mut all = Modifiers { backward: true, reflects: true, ..modifiers };
        change_genes(&mut all, &self.extended_or_default().modifiers, change);
        all
    }

    pub(super) fn add_random_traits(&self, ability: &mut Ability, random: &mut Random) {
        let all = self.all_traits(Modifiers::NONE, |_| Some(random.random()));
        for each in TRAITS.iter().filter(|each| each.suits(ability.kind)) {
            if random.random_bool(each.chance) {
                each.copy(all, &mut ability.modifiers);
            }
        }
    }

    /// Gives the ability one trait that it lacks, or takes one away.
    pub(super) fn toggle_trait(&self, ability: &mut Ability, random: &mut Random) {
        let optional = |each: &&Trait| each.suits(ability.kind) && !each.is_always_on();
        let traits: Vec<&Trait> = TRAITS.iter().filter(optional).collect();
        if !traits.is_empty() {
            let chosen = traits[random.random_range(0..traits.len() as u32) as usize];
            let all = self.all_traits(Modifiers::NONE, |_| Some(random.random()));
            let source = if chosen.is_in(ability.modifiers) { Modifiers::NONE } else { all };
            chosen.copy(source, &mut ability.modifiers);
        }
    }

    /// Changes the numbers of the traits that `modifiers` has.
    pub fn change_traits(&self, modifiers: &mut Modifiers, change: impl FnMut(f32) -> Option<f32>) {
        let (before, all) = (*modifiers, self.all_traits(*modifiers, change));
        TRAITS.iter().filter(|each| each.is_in(before)).for_each(|each| each.copy(all, modifiers));
    }
}

impl Character {
    /// Whether it has something that the published game lacks, and three abilities that a player
    /// would tell apart. Balance alone would pass one good move in three sizes.
    pub(crate) fn is_varied(&self) -> bool {
        let role = |ability: &Ability| {
            let traits = TRAITS.each_ref().map(|each| each.is_in(ability.modifiers));
            (ability.kind, (ability.kind != Kind::Guard).then_some((ability.pushes(), traits)))
        };
        let [a, b, c] = self.abilities.each_ref().map(role);
        !self.is_classic() && a != b && b != c && a != c && (a.0, b.0) != (b.0, c.0)
    }
}
