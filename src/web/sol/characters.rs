use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::to_js;
use crate::games::sol::character::{Ability, Character, Sketch, collection};
use crate::share::{Shared, saved_link};
use crate::web::Outcome;

/// A character with all that the page shows and saves of it.
#[derive(Serialize, Tsify)]
pub struct Card {
    /// Follows from the genes; the page derives a look from it.
    look: u32,
    character: Character,
    sketches: [Sketch; 3],
    /// The slot that each button casts.
    #[tsify(type = "[0 | 1 | 2, 0 | 1 | 2, 0 | 1 | 2]")]
    buttons: [usize; 3],
    /// Its link's code.
    code: String,
}

impl From<&Character> for Card {
    fn from(character: &Character) -> Self {
        Self {
            look: (character.fingerprint() >> 32) as u32,
            character: character.clone(),
            sketches: character.abilities.each_ref().map(Ability::sketch),
            buttons: character.slots_by_button(),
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

pub fn parse(code: &str) -> Outcome<Character> {
    Ok(Shared::open(code)?.into_character()?)
}

pub fn parse_all(codes: Vec<String>) -> Outcome<Vec<Character>> {
    codes.iter().map(|code| parse(code)).collect()
}

#[wasm_bindgen(js_name = cardOf)]
pub fn card_of(code: &str) -> Outcome<Ts<Card>> {
    to_js(&Card::from(&parse(code)?))
}

#[wasm_bindgen(js_name = characterFile)]
pub fn character_file(code: &str) -> Outcome<Ts<Download>> {
    let character = parse(code)?;
    to_js(&Download { name: character.file_stem() + ".json", text: character.to_file() })
}

#[wasm_bindgen(js_name = readCharacter)]
pub fn read_character(bytes: &[u8]) -> Outcome<Ts<Card>> {
    to_js(&Card::from(&Character::from_file(bytes)?))
}

/// What is in a file that a visitor brought.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Brought {
    Cards(Vec<Card>),
    /// The code of a link that was saved as a file.
    Code(String),
}

#[wasm_bindgen(js_name = readFile)]
pub fn read_file(bytes: &[u8]) -> Outcome<Ts<Brought>> {
    to_js(&match saved_link(bytes) {
        Some(link) => Brought::Code(Shared::open(&link)?.code()),
        None => Brought::Cards(collection::from_file(bytes)?.iter().map(Card::from).collect()),
    })
}

#[wasm_bindgen(js_name = collectionFile)]
pub fn collection_file(codes: Vec<String>) -> Outcome<Ts<Download>> {
    to_js(&Download {
        name: "solarium-collection.json".into(),
        text: collection::to_file(&parse_all(codes)?),
    })
}

/// The same genes, with the names that follow from them.
#[wasm_bindgen]
pub fn christened(code: &str) -> Outcome<Ts<Card>> {
    let mut character = parse(code)?;
    character.christen();
    to_js(&Card::from(&character))
}
