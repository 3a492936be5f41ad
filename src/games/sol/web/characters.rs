//! Characters as the page shows, loads and saves them.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::game::Content;
use crate::games::sol::character::{
    Ability, AbilitySummary, Character, Effect, Kind, Modifiers, collection,
};
use crate::games::sol::figure::Figure;
use crate::games::sol::learned::state::Mechanics;
use crate::games::sol::measure::{Criterion, Measurement};
use crate::games::sol::mechanics::fan_degrees;
use crate::games::sol::rules::TICK_SECONDS;
use crate::games::sol::stage::Stage;
use crate::share::{Link, Payload, saved_link};
use crate::web::JsResult;
use crate::web::direct::to_js;

/// A character with all that the page shows and saves of it.
#[derive(Clone, Serialize, Tsify)]
pub struct Card {
    /// A hash of the genes.
    hash: u32,
    character: Character,
    figure: Figure,
    moves: [Move; 3],
    /// The slot that each button casts.
    #[tsify(type = "[0 | 1 | 2, 0 | 1 | 2, 0 | 1 | 2]")]
    pub buttons: [usize; 3],
    /// Its link's code.
    code: String,
}

/// What the page says and draws of an ability, beside its genes.
#[derive(Clone, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Move {
    /// It differs from the ability's own name if an earlier ability has that too.
    name: String,
    effect: Effect,
    /// A phrase such as "slow, wide shot, pulls".
    summary: String,
    /// Whether it has a hitbox that does anything.
    can_hurt: bool,
    /// The kind of that hitbox, how far it moves in a tick, and how far in all.
    kind: Kind,
    stride: f32,
    travel: f32,
    /// The ticks for which it lasts once it can hit.
    life: i32,
    /// The degrees from the aim to each hitbox that a cast makes.
    fan: Vec<f32>,
    /// How far it takes the fighter along the aim.
    dash: f32,
    /// All of them, even those that are off.
    #[tsify(type = "Required<Modifiers>")]
    modifiers: Modifiers,
}

impl From<&Ability> for Move {
    fn from(ability: &Ability) -> Self {
        let AbilitySummary { effect, summary } = ability.summary();
        Self {
            name: ability.name.clone(),
            effect,
            summary,
            can_hurt: ability.can_hurt(),
            kind: ability.hitbox_kind(),
            stride: ability.hitbox_speed() * TICK_SECONDS,
            travel: ability.travel(),
            life: ability.hitbox_life(),
            fan: (0..ability.hitbox_count()).map(|index| fan_degrees(ability, index)).collect(),
            dash: Mechanics::of(ability).dash,
            modifiers: ability.modifiers,
        }
    }
}

impl From<&Character> for Card {
    fn from(character: &Character) -> Self {
        let mut renamed = character.clone();
        renamed.rename_repeats();
        Self {
            hash: (character.identity() >> 32) as u32,
            character: character.clone(),
            figure: Figure::of(character),
            moves: renamed.abilities.each_ref().map(Move::from),
            buttons: character.slots_by_button(),
            code: character.code(),
        }
    }
}

/// A measurement, and which criteria it meets.
#[derive(Serialize, Tsify)]
pub struct CriteriaCheck {
    measurement: Measurement,
    criteria: Vec<Criterion>,
    met: Vec<bool>,
}

impl CriteriaCheck {
    pub fn by(criteria: &[Criterion], measurement: Measurement) -> Self {
        let met = criteria.iter().map(|criterion| criterion.holds(&measurement.metrics)).collect();
        Self { measurement, criteria: criteria.to_vec(), met }
    }
}

/// A character's card with its measurement.
#[derive(Serialize, Tsify)]
pub struct MeasuredCard {
    pub card: Card,
    pub check: CriteriaCheck,
}

impl MeasuredCard {
    pub fn new(character: &Character, criteria: &[Criterion], measurement: Measurement) -> Self {
        Self { card: character.into(), check: CriteriaCheck::by(criteria, measurement) }
    }
}

/// A file to download.
#[derive(Serialize, Tsify)]
pub struct Download {
    pub name: String,
    pub text: String,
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
    /// The code of a link that was saved as a file, or of a stage's own file.
    Code(String),
}

#[wasm_bindgen(js_name = readFile)]
pub fn read_file(bytes: &[u8]) -> JsResult<Ts<FileContents>> {
    to_js(&match saved_link(bytes) {
        Some(link) => FileContents::Code(Payload::open(&link)?.code()),
        None if Stage::is_file(bytes) => FileContents::Code(Stage::from_file(bytes)?.code()),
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
    character.rename_repeats();
    to_js(&Card::from(&character))
}
