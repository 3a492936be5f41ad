//! Names that follow from the genes, so that the same character is always called the same.

use super::{Ability, Character, Effect, Kind};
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
        for ability in &mut self.abilities {
            ability.name = ability_name(ability);
        }
    }
}

fn ability_name(ability: &Ability) -> String {
    let noun = match (ability.kind, ability.effect()) {
        (Kind::Melee, Effect::Push) => "Smash",
        (Kind::Melee, Effect::Pull) => "Snare",
        (Kind::Projectile, Effect::Push) => "Bolt",
        (Kind::Projectile, Effect::Pull) => "Hook",
        (_, Effect::Scatter) => "Flare",
        (_, Effect::Gather) => "Vortex",
    };
    match ability.qualities().first() {
        Some(quality) => format!("{}{} {noun}", quality[..1].to_uppercase(), &quality[1..]),
        None => noun.to_owned(),
    }
}
