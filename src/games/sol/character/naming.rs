//! Names that follow from the genes, so that the same character is always called the same.

use super::genes::values;
use super::{Ability, Character, Effect, Kind};
use crate::games::stable_hash;

const OPENINGS: [&str; 32] = [
    "Al", "Az", "Bel", "Bram", "Cal", "Cor", "Dax", "Del", "El", "Fen", "Gal", "Hal", "Hel", "Il",
    "Jun", "Kel", "Kor", "Lum", "Mar", "Nov", "Or", "Pyr", "Quil", "Ras", "Sab", "Tal", "Thal",
    "Um", "Vex", "Wyn", "Yar", "Zeph",
];
const MIDDLES: [&str; 8] = ["", "", "an", "er", "il", "om", "av", "ed"];
const ENDINGS: [&str; 16] = [
    "a", "ara", "ax", "ek", "en", "eth", "ia", "ik", "is", "o", "on", "or", "os", "une", "us", "yx",
];

impl Character {
    /// A hash of the genes alone: characters that play alike share it.
    pub fn fingerprint(&self) -> u64 {
        let flags = |ability: &Ability| {
            [ability.kind == Kind::Projectile, ability.knockback_toward_point].map(f32::from)
        };
        let abilities =
            self.abilities.iter().flat_map(|ability| values(ability).chain(flags(ability)));
        stable_hash(values(self).chain(abilities).flat_map(f32::to_le_bytes))
    }

    /// Names it and its abilities after its genes.
    pub fn christen(&mut self) {
        let hash = self.fingerprint();
        let pick = |syllables: &[&'static str], shift: u32| {
            syllables[((hash >> shift) % syllables.len() as u64) as usize]
        };
        self.name = [pick(&OPENINGS, 40), pick(&MIDDLES, 32), pick(&ENDINGS, 24)].concat();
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
