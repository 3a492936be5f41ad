//! The atlas, and what is made from it. The runs block, so they are for a worker.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::characters::{Card, parse_all};
use super::evolution::MeasuredCard;
use crate::games::sol::atlas::roster::{Roster, roster};
use crate::games::sol::atlas::{Archive, AtlasConfig, AtlasRun, AtlasSettings, Elite, Worth};
use crate::games::sol::checkpoint::Checkpoint;
use crate::games::sol::measure::{Engine, Progress};
use crate::share::Link;
use crate::web::JsResult;
use crate::web::direct::{to_js, to_value};
use crate::web::job::JobHandle;

/// A settings file with everything spelt out. Throws if it is at fault.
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
    Ok(Checkpoint::Atlas { config: Box::new(config), archive: Archive::default() }.text())
}

#[wasm_bindgen(js_name = extendAtlas)]
pub fn extend_atlas(checkpoint: &str, games: u32, focus: Option<usize>) -> JsResult<String> {
    let (config, archive) = open(checkpoint)?;
    Ok(Checkpoint::Atlas {
        config: Box::new(config),
        archive: archive.extended(games.into(), focus),
    }
    .text())
}

fn open(checkpoint: &str) -> JsResult<(AtlasConfig, Archive)> {
    match Checkpoint::read(checkpoint)? {
        Checkpoint::Atlas { config, archive } => Ok((*config, archive)),
        Checkpoint::Novelty { .. } => Err(JsError::new("this is not an atlas's checkpoint")),
    }
}

/// A run's config, as the page shows and shares it.
#[derive(Serialize, Tsify)]
pub struct AtlasSetup {
    /// As a file.
    settings: String,
    games: u64,
    /// As text, because JavaScript's numbers cannot hold every one.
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

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct EliteCard {
    cell: usize,
    bins: [usize; 3],
    measured: MeasuredCard,
    confirmed_on: Option<u64>,
    worths: Vec<Worth>,
}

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
    let elite_card =
        |Elite { cell, bins, character, measurement, confirmed_on, worths }| EliteCard {
            cell,
            bins,
            measured: MeasuredCard::new(&character, &config.settings.criteria, measurement),
            confirmed_on,
            worths,
        };
    AtlasMap {
        setup: config.into(),
        budget: config.games + archive.extra_games,
        progress: archive.progress,
        elites: archive.elites(&config.settings).into_iter().map(elite_card).collect(),
        obstacles: archive.obstacles(&config.settings),
    }
}

#[derive(Serialize, Tsify)]
pub struct AtlasUpdate {
    progress: Progress,
    /// The map and its checkpoint, a few times a second and at the end.
    snapshot: Option<(AtlasMap, String)>,
}

#[wasm_bindgen(js_name = startAtlas, unchecked_return_type = "Job<AtlasUpdate>")]
pub fn start_atlas(checkpoint: &str) -> JsResult<JobHandle> {
    const MILLISECONDS_BETWEEN_SNAPSHOTS: f64 = 400.0;
    let (config, archive) = open(checkpoint)?;
    let mut last = (archive.progress, 0.0);
    Ok(JobHandle::new(AtlasRun::new(config, archive, Engine::fastest()), move |run, result| {
        let (AtlasRun { config, archive, .. }, now) = (&*run, js_sys::Date::now());
        let is_due =
            archive.progress != last.0 && (now - last.1).abs() >= MILLISECONDS_BETWEEN_SNAPSHOTS;
        let snapshot = (result.is_some() || is_due).then(|| {
            last = (archive.progress, now);
            let checkpoint =
                Checkpoint::Atlas { config: config.clone().into(), archive: archive.clone() };
            (map(config, archive), checkpoint.text())
        });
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
    let job = roster(archive.holders(), size, settings.clone(), seed, Engine::fastest())?;
    Ok(JobHandle::new(job, move |_, result| {
        to_value(&result.map(|Roster { characters, measurements, match_ups }| {
            let card = |(character, measurement)| {
                MeasuredCard::new(character, &settings.criteria, measurement)
            };
            RosterCards {
                members: characters.iter().zip(measurements).map(card).collect(),
                match_ups,
            }
        }))
    }))
}
