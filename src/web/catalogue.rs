use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::characters::Card;
use super::to_js;
use crate::games::sol::character::{MAX_FILE_BYTES, designed};
use crate::games::sol::evolve::{LIMITS, Limit, Settings};
use crate::games::sol::measure::{CRITERIA, Criterion};
use crate::games::sol::rules::{self, Wall};

/// The fixed facts that the page needs.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Catalogue {
    arena: Arena,
    designed: [Card; 4],
    criteria: Vec<Criterion>,
    default_settings: Settings,
    limits: Vec<Limit>,
    max_file_bytes: usize,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Arena {
    width: f32,
    height: f32,
    pit_depth: f32,
    walls: [Wall; 3],
    stocks: i32,
    ticks_per_second: f32,
}

#[wasm_bindgen]
pub fn catalogue() -> Result<Ts<Catalogue>, JsError> {
    to_js(&Catalogue {
        arena: Arena {
            width: rules::WIDTH,
            height: rules::HEIGHT,
            pit_depth: rules::PIT_DEPTH,
            walls: [rules::LEFT_WALL, rules::RIGHT_WALL, rules::PILLAR],
            stocks: rules::STOCKS,
            ticks_per_second: rules::TICKS_PER_SECOND,
        },
        designed: designed().each_ref().map(Card::from),
        criteria: CRITERIA.to_vec(),
        default_settings: Settings::DEFAULT,
        limits: LIMITS.to_vec(),
        max_file_bytes: MAX_FILE_BYTES,
    })
}
