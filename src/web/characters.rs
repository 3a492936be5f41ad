use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::to_js;
use crate::games::sol::character::{Ability, Character, Sketch};

/// A character with all that the page shows and saves of it.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Card {
    id: String,
    /// Follows from the genes; the page derives a look from it.
    look: u32,
    character: Character,
    sketches: [Sketch; 3],
    file: String,
    file_name: String,
}

impl From<&Character> for Card {
    fn from(character: &Character) -> Self {
        Self {
            id: character.id(),
            look: (character.fingerprint() >> 32) as u32,
            character: character.clone(),
            sketches: character.abilities.each_ref().map(Ability::sketch),
            file: character.to_file(),
            file_name: character.file_stem() + ".json",
        }
    }
}

pub fn parse(file: &str) -> Result<Character, JsError> {
    Ok(Character::from_file(file.as_bytes())?)
}

#[wasm_bindgen(js_name = readCharacter)]
pub fn read_character(bytes: &[u8]) -> Result<Ts<Card>, JsError> {
    to_js(&Card::from(&Character::from_file(bytes)?))
}
