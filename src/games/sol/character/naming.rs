//! Names that follow from the genes, so that the same character is always called the same.

use super::{Ability, Character, Effect, Kind, Modifiers};
use crate::game::Content;

const PREFIXES: [&str; 32] = [
    "Al", "Az", "Bel", "Bram", "Cal", "Cor", "Dax", "Del", "El", "Fen", "Gal", "Hal", "Hel", "Il",
    "Jun", "Kel", "Kor", "Lum", "Mar", "Nov", "Or", "Pyr", "Quil", "Ras", "Sab", "Tal", "Thal",
    "Um", "Vex", "Wyn", "Yar", "Zeph",
];
const MIDDLES: [&str; 8] = ["", "", "an", "er", "il", "om", "av", "ed"];
const SUFFIXES: [&str; 16] = [
    "a", "ara", "ax", "ek", "en", "eth", "ia", "ik", "is", "o", "on", "or", "os", "une", "us", "yx",
];

impl Character {
    /// Names it and its abilities after its genes.
    pub(crate) fn name_from_genes(&mut self) {
        let hash = self.identity();
        let pick = |syllables: &[&'static str], shift: u32| {
            syllables[((hash >> shift) % syllables.len() as u64) as usize]
        };
        self.name = [pick(&PREFIXES, 40), pick(&MIDDLES, 32), pick(&SUFFIXES, 24)].concat();
        let is_classic = self.is_classic();
        for ability in &mut self.abilities {
            ability.name = names_for(ability, is_classic).next().unwrap_or_default();
        }
        // The published searches' files keep their names to the letter, repeats included.
        if !is_classic {
            self.rename_repeats();
        }
    }

    /// Gives a new name to each ability that has the name of an earlier one.
    pub(crate) fn rename_repeats(&mut self) {
        for slot in 1..3 {
            let is_taken = |name: &str, by: &[Ability]| {
                by.iter().any(|other| other.name.eq_ignore_ascii_case(name))
            };
            let ability = &self.abilities[slot];
            if is_taken(&ability.name, &self.abilities[..slot]) && !ability.is_empty() {
                let free = names_for(ability, self.is_classic())
                    .find(|name| !is_taken(name, &self.abilities));
                self.abilities[slot].name = free.unwrap_or_default();
            }
        }
    }
}

/// At least three names that suit an ability, the best first.
fn names_for(ability: &Ability, is_classic: bool) -> impl Iterator<Item = String> + use<> {
    let (mut qualities, mut nouns) = (ability.qualities(), nouns(ability));
    // Skilled play favours a short wind-up, so nearly every move would be a "Quick Bolt".
    if !is_classic {
        qualities.sort_by_key(|&quality| quality == "quick");
        nouns.rotate_left(ability.radius as usize % 3);
    }
    // A name reads better with a noun that says the same.
    qualities.retain(|&quality| quality != "backward");
    let named = |noun: &str, quality: Option<&&str>| match quality {
        Some(quality) => format!("{}{} {noun}", quality[..1].to_uppercase(), &quality[1..]),
        None => noun.to_owned(),
    };
    // Each later noun takes a later adjective, so that the names of like abilities share no word.
    let names: Vec<String> = (nouns.into_iter().enumerate())
        .map(|(index, noun)| named(noun, qualities.get(index)))
        .collect();
    names.into_iter()
}

fn nouns(ability: &Ability) -> [&'static str; 3] {
    let Modifiers { backward, reflects, .. } = ability.modifiers;
    match (ability.kind, ability.effect()) {
        (Kind::Guard, _) if reflects => ["Mirror", "Prism", "Deflector"],
        (Kind::Guard, _) if ability.can_hurt() => ["Parry", "Riposte", "Counter"],
        (Kind::Guard, _) => ["Shield", "Ward", "Bulwark"],
        (Kind::Dash, _) if backward => ["Backflip", "Recoil", "Retreat"],
        (Kind::Dash, _) if !ability.can_hurt() => ["Dash", "Sprint", "Slide"],
        (Kind::Dash, Effect::Push | Effect::Scatter) => ["Charge", "Ram", "Lunge"],
        (Kind::Dash, _) => ["Tackle", "Pounce", "Suplex"],
        (Kind::Trap, Effect::Push | Effect::Scatter) => ["Mine", "Bomb", "Caltrop"],
        (Kind::Trap, _) => ["Trap", "Web", "Pitfall"],
        (Kind::Melee, Effect::Push) => ["Smash", "Punch", "Slam"],
        (Kind::Melee, Effect::Pull) => ["Snare", "Grab", "Yank"],
        (Kind::Projectile, Effect::Push) => ["Bolt", "Dart", "Blast"],
        (Kind::Projectile, Effect::Pull) => ["Hook", "Harpoon", "Lasso"],
        (_, Effect::Scatter) => ["Flare", "Burst", "Nova"],
        (_, Effect::Gather) => ["Vortex", "Whirl", "Eddy"],
    }
}
