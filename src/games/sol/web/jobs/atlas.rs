//! A run of the atlas, and the making of its roster.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::snapshots;
use crate::games::sol::atlas::roster::{Roster, roster};
use crate::games::sol::atlas::{AtlasConfig, AtlasRun};
use crate::games::sol::checkpoint::Checkpoint;
use crate::games::sol::measure::{Engine, Progress};
use crate::games::sol::web::atlas::{AtlasMap, map, open};
use crate::games::sol::web::characters::MeasuredCard;
use crate::web::JsResult;
use crate::web::direct::to_value;
use crate::web::job::JobHandle;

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
