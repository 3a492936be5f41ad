//! The atlas's settings, checkpoints and map.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::characters::{Card, MeasuredCard, parse_all};
use crate::games::sol::atlas::{Archive, AtlasConfig, AtlasSettings, Elite, Worth};
use crate::games::sol::checkpoint::Checkpoint;
use crate::games::sol::measure::Progress;
use crate::share::Link;
use crate::web::JsResult;
use crate::web::direct::to_js;

/// Returns the settings file with every setting spelt out. Throws if it is not valid.
#[wasm_bindgen(js_name = readSettings)]
pub fn read_settings(file: &[u8]) -> JsResult<String> {
    Ok(AtlasSettings::from_file(file)?.to_file())
}

/// The checkpoint of a run that has yet to start.
#[wasm_bindgen(js_name = newAtlas)]
pub fn new_atlas(settings: &str, games: f64, seed: u64, founders: Vec<String>) -> JsResult<String> {
    let settings = AtlasSettings::from_file(settings.as_bytes())?;
    let config =
        AtlasConfig { settings, games: games as u64, seed, founders: parse_all(founders)? };
    config.check()?;
    Ok(Checkpoint::atlas(config, Archive::default()).text())
}

#[wasm_bindgen(js_name = extendAtlas)]
pub fn extend_atlas(checkpoint: &str, games: u32, focus: Option<usize>) -> JsResult<String> {
    let (config, archive) = open(checkpoint)?;
    Ok(Checkpoint::atlas(config, archive.extended(games.into(), focus)).text())
}

pub fn open(checkpoint: &str) -> JsResult<(AtlasConfig, Archive)> {
    match Checkpoint::read(checkpoint)? {
        Checkpoint::Atlas { config, archive } => Ok((*config, archive)),
        _ => Err(JsError::new("this is not an atlas's checkpoint")),
    }
}

/// A run's config, as the page shows and shares it.
#[derive(Serialize, Tsify)]
pub struct AtlasSetup {
    /// The text of a settings file.
    settings: String,
    games: u64,
    /// Text, because a JavaScript number cannot hold every seed.
    seed: String,
    founders: Vec<Card>,
    code: String,
}

impl From<&AtlasConfig> for AtlasSetup {
    fn from(config: &AtlasConfig) -> Self {
        Self {
            settings: config.settings.to_file(),
            games: config.games,
            seed: config.seed.to_string(),
            founders: config.founders.iter().map(Card::from).collect(),
            code: config.code(),
        }
    }
}

/// A cell's best character, as the page shows it.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct EliteCard {
    cell: usize,
    bins: [usize; 3],
    measured: MeasuredCard,
    confirmed_on: Option<u64>,
    worths: Vec<Worth>,
}

/// All that the page shows of an atlas.
#[derive(Serialize, Tsify)]
pub struct AtlasMap {
    setup: AtlasSetup,
    budget: u64,
    progress: Progress,
    elites: Vec<EliteCard>,
    obstacles: Vec<String>,
}

#[wasm_bindgen(js_name = mapOf)]
pub fn map_of(checkpoint: &str) -> JsResult<Ts<AtlasMap>> {
    let (config, archive) = open(checkpoint)?;
    to_js(&map(&config, &archive))
}

pub fn map(config: &AtlasConfig, archive: &Archive) -> AtlasMap {
    let elite_card = |Elite { cell, bins, character, measurement, confirmed_on, worths }| {
        let measured = MeasuredCard::new(&character, &config.settings.criteria, measurement);
        EliteCard { cell, bins, measured, confirmed_on, worths }
    };
    AtlasMap {
        setup: config.into(),
        budget: config.games + archive.extra_games,
        progress: archive.progress,
        elites: archive.elites(&config.settings).into_iter().map(elite_card).collect(),
        obstacles: archive.obstacles(&config.settings),
    }
}
