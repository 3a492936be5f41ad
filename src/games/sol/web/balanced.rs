//! The balanced search's settings, checkpoints and map.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::characters::{Card, parse_all};
use crate::games::sol::balanced::{
    Archive, Assessment, Axis, BalancedConfig, BalancedSettings, Candidate, Start,
};
use crate::games::sol::checkpoint::Checkpoint;
use crate::games::sol::measure::Progress;
use crate::share::Link;
use crate::web::JsResult;
use crate::web::direct::to_js;

/// Returns the settings file with every setting spelt out. Throws if it is not valid.
#[wasm_bindgen(js_name = readBalancedSettings)]
pub fn read_balanced_settings(file: &[u8]) -> JsResult<String> {
    Ok(BalancedSettings::from_file(file, Option::unwrap_or_default)?.to_file())
}

/// The checkpoint of a run that has yet to start.
#[wasm_bindgen(js_name = newBalanced)]
pub fn new_balanced(settings: &str, games: f64, seed: u64, like: Vec<String>) -> JsResult<String> {
    let settings = BalancedSettings::from_file(settings.as_bytes(), Option::unwrap_or_default)?;
    let start = if like.is_empty() { Start::Shipped } else { Start::Like(parse_all(like)?) };
    let config = BalancedConfig { settings, games: games as u64, seed, start };
    config.check()?;
    Ok(Checkpoint::balanced(config, Archive::default()).text())
}

#[wasm_bindgen(js_name = extendBalanced)]
pub fn extend_balanced(checkpoint: &str, games: u32, focus: Option<usize>) -> JsResult<String> {
    let (config, archive) = open(checkpoint)?;
    Ok(Checkpoint::balanced(config, archive.extended(games.into(), focus)).text())
}

pub fn open(checkpoint: &str) -> JsResult<(BalancedConfig, Archive)> {
    match Checkpoint::read(checkpoint)? {
        Checkpoint::Balanced { config, archive } => Ok((*config, archive)),
        _ => Err(JsError::new("this is not a checkpoint of the balanced search")),
    }
}

/// A run's config, as the page shows and shares it.
#[derive(Serialize, Tsify)]
pub struct BalancedSetup {
    /// The text of a settings file.
    settings: String,
    axes: Vec<Axis>,
    games: u64,
    /// Text, because a JavaScript number cannot hold every seed.
    seed: String,
    /// The designer's own characters that it starts from.
    like: Vec<Card>,
    code: String,
}

impl From<&BalancedConfig> for BalancedSetup {
    fn from(config: &BalancedConfig) -> Self {
        Self {
            settings: config.settings.to_file(),
            axes: config.settings.axes.clone(),
            games: config.games,
            seed: config.seed.to_string(),
            like: config.like().iter().map(Card::from).collect(),
            code: config.code(),
        }
    }
}

/// A character's card with its balance.
#[derive(Serialize, Tsify)]
pub struct AssessedCard {
    pub card: Card,
    pub balance: Assessment,
}

/// A cell's confirmed character or nearest miss, as the page shows it.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct BalancedElite {
    cell: usize,
    assessed: AssessedCard,
    confirmed_on: Option<u64>,
}

/// All that the page shows of a run.
#[derive(Serialize, Tsify)]
pub struct BalancedMap {
    setup: BalancedSetup,
    budget: u64,
    progress: Progress,
    elites: Vec<BalancedElite>,
    obstacles: Vec<String>,
}

#[wasm_bindgen(js_name = balancedMapOf)]
pub fn balanced_map_of(checkpoint: &str) -> JsResult<Ts<BalancedMap>> {
    let (config, archive) = open(checkpoint)?;
    to_js(&map(&config, &archive))
}

pub fn map(config: &BalancedConfig, archive: &Archive) -> BalancedMap {
    let elite = |(&cell, each): (&usize, &Candidate)| {
        let balance = Assessment::of(&each.character, &each.statistics(), &config.settings);
        let assessed = AssessedCard { card: (&each.character).into(), balance };
        BalancedElite { cell, assessed, confirmed_on: each.confirmed_on() }
    };
    BalancedMap {
        setup: config.into(),
        budget: config.games.saturating_add(archive.extra_games),
        progress: archive.progress,
        elites: archive.cells.iter().map(elite).collect(),
        obstacles: archive.obstacles(&config.settings),
    }
}
