use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::to_js;
use crate::games::sol::character::{Ability, Character, Sketch};
use crate::share::Shared;

/// A character with all that the page shows and saves of it.
#[derive(Serialize, Tsify)]
pub struct Card {
    /// Follows from the genes; the page derives a look from it.
    look: u32,
    character: Character,
    sketches: [Sketch; 3],
    /// Its link's code.
    code: String,
}

impl From<&Character> for Card {
    fn from(character: &Character) -> Self {
        Self {
            look: (character.fingerprint() >> 32) as u32,
            character: character.clone(),
            sketches: character.abilities.each_ref().map(Ability::sketch),
            code: Shared::Character(character.clone()).code(),
        }
    }
}

/// A file to download.
#[derive(Serialize, Tsify)]
pub struct Download {
    name: String,
    text: String,
}

pub fn parse(code: &str) -> Result<Character, JsError> {
    let Shared::Character(character) = Shared::open(code)?;
    Ok(character)
}

#[wasm_bindgen(js_name = cardOf)]
pub fn card_of(code: &str) -> Result<Ts<Card>, JsError> {
    to_js(&Card::from(&parse(code)?))
}

#[wasm_bindgen(js_name = characterFile)]
pub fn character_file(code: &str) -> Result<Ts<Download>, JsError> {
    let character = parse(code)?;
    to_js(&Download { name: character.file_stem() + ".json", text: character.to_file() })
}

#[wasm_bindgen(js_name = readCharacter)]
pub fn read_character(bytes: &[u8]) -> Result<Ts<Card>, JsError> {
    to_js(&Card::from(&Character::from_file(bytes)?))
}
