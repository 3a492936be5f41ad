//! Characters as the page shows, loads and saves them.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::game::Content;
use crate::games::sol::character::{Ability, AbilitySummary, Character, collection};
use crate::share::{Link, Payload, saved_link};
use crate::web::JsResult;
use crate::web::direct::to_js;

/// A character with all that the page shows and saves of it.
#[derive(Clone, Serialize, Tsify)]
pub struct Card {
    /// A hash of the genes, from which the page derives the character's look.
    look: u32,
    character: Character,
    summaries: [AbilitySummary; 3],
    /// The slot that each button casts.
    #[tsify(type = "[0 | 1 | 2, 0 | 1 | 2, 0 | 1 | 2]")]
    buttons: [usize; 3],
    /// Its link's code.
    code: String,
}

impl From<&Character> for Card {
    fn from(character: &Character) -> Self {
        Self {
            look: (character.identity() >> 32) as u32,
            character: character.clone(),
            summaries: character.abilities.each_ref().map(Ability::summary),
            buttons: character.slots_by_button(),
            code: character.code(),
        }
    }
}

/// A file to download.
#[derive(Serialize, Tsify)]
pub struct Download {
    name: String,
    text: String,
}

pub fn parse(code: &str) -> JsResult<Character> {
    Ok(Character::from_link(code)?)
}

pub fn parse_all(codes: Vec<String>) -> JsResult<Vec<Character>> {
    codes.iter().map(|code| parse(code)).collect()
}

#[wasm_bindgen(js_name = cardOf)]
pub fn card_of(code: &str) -> JsResult<Ts<Card>> {
    to_js(&Card::from(&parse(code)?))
}

#[wasm_bindgen(js_name = characterFile)]
pub fn character_file(code: &str) -> JsResult<Ts<Download>> {
    let character = parse(code)?;
    to_js(&Download { name: character.file_stem() + ".json", text: character.to_file() })
}

#[wasm_bindgen(js_name = readCharacter)]
pub fn read_character(bytes: &[u8]) -> JsResult<Ts<Card>> {
    to_js(&Card::from(&Character::from_file(bytes)?))
}

/// What is in a file that a visitor brought.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum FileContents {
    Cards(Vec<Card>),
    /// The code of a link that was saved as a file.
    Code(String),
}

#[wasm_bindgen(js_name = readFile)]
pub fn read_file(bytes: &[u8]) -> JsResult<Ts<FileContents>> {
    to_js(&match saved_link(bytes) {
        Some(link) => FileContents::Code(Payload::open(&link)?.code()),
        None => FileContents::Cards(collection::from_file(bytes)?.iter().map(Card::from).collect()),
    })
}

#[wasm_bindgen(js_name = collectionFile)]
pub fn collection_file(codes: Vec<String>) -> JsResult<Ts<Download>> {
    let text = collection::to_file(&parse_all(codes)?);
    to_js(&Download { name: "solarium-collection.json".into(), text })
}

/// The same genes, with the names that follow from them.
#[wasm_bindgen(js_name = namedFromGenes)]
pub fn named_from_genes(code: &str) -> JsResult<Ts<Card>> {
    let mut character = parse(code)?;
    character.name_from_genes();
    to_js(&Card::from(&character))
}
