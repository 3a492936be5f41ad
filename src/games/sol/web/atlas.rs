//! The atlas, and what is made from it. The runs block, so they are for a worker.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::characters::{Card, parse_all};
use super::evolution::MeasuredCard;
use super::snapshots;
use crate::games::sol::atlas::roster::{Roster, roster};
use crate::games::sol::atlas::{Archive, AtlasConfig, AtlasRun, AtlasSettings, Elite, Worth};
use crate::games::sol::checkpoint::Checkpoint;
use crate::games::sol::measure::{Engine, Progress};
use crate::share::Link;
use crate::web::JsResult;
use crate::web::direct::{to_js, to_value};
use crate::web::job::JobHandle;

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

fn open(checkpoint: &str) -> JsResult<(AtlasConfig, Archive)> {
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

fn map(config: &AtlasConfig, archive: &Archive) -> AtlasMap {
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

/// What a run of the atlas reports after each slice of work.
#[derive(Serialize, Tsify)]
pub struct AtlasUpdate {
    progress: Progress,
    /// The map and its checkpoint, a few times a second and at the end.
    snapshot: Option<(AtlasMap, String)>,
}

#[wasm_bindgen(js_name = startAtlas, unchecked_return_type = "Job<AtlasUpdate>")]
pub fn start_atlas(checkpoint: &str) -> JsResult<JobHandle> {
    const SNAPSHOT_INTERVAL_MS: f64 = 400.0;
    Ok(snapshots::start(open(checkpoint)?, SNAPSHOT_INTERVAL_MS, |run, is_due| {
        let AtlasRun { config, archive, .. } = run;
        let checkpoint = || Checkpoint::atlas(config.clone(), archive.clone()).text();
        let snapshot = is_due.then(|| (map(config, archive), checkpoint()));
        to_value(&AtlasUpdate { progress: run.progress(), snapshot })
    }))
}

/// A roster, as the page shows it.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct RosterCards {
    members: Vec<MeasuredCard>,
    match_ups: Vec<Vec<f64>>,
}

#[wasm_bindgen(js_name = startRoster, unchecked_return_type = "Job<RosterCards | undefined>")]
pub fn start_roster(checkpoint: &str, size: usize) -> JsResult<JobHandle> {
    let (AtlasConfig { settings, seed, .. }, archive) = open(checkpoint)?;
    let job = roster(archive.confirmed(), size, settings.clone(), seed, Engine::fastest())?;
    Ok(JobHandle::new(job, move |_, result| {
        to_value(&result.map(|Roster { characters, measurements, match_ups }| {
            let card = |(each, measured)| MeasuredCard::new(each, &settings.criteria, measured);
            let members = characters.iter().zip(measurements).map(card).collect();
            RosterCards { members, match_ups }
        }))
    }))
}
