//! A run of the balanced search, and the making of its roster.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::snapshots;
use crate::games::sol::balanced::{BalancedConfig, BalancedRun, MatchUps, Roster, roster};
use crate::games::sol::checkpoint::Checkpoint;
use crate::games::sol::measure::{Engine, Progress};
use crate::games::sol::web::balanced::{AssessedCard, BalancedMap, map, open};
use crate::games::sol::web::characters::Card;
use crate::web::JsResult;
use crate::web::direct::to_value;
use crate::web::job::JobHandle;

/// What a run reports after each slice of work.
#[derive(Serialize, Tsify)]
pub struct BalancedUpdate {
    progress: Progress,
    /// The map and its checkpoint, about once a second and at the end.
    snapshot: Option<(BalancedMap, String)>,
}

#[wasm_bindgen(js_name = startBalanced, unchecked_return_type = "Job<BalancedUpdate>")]
pub fn start_balanced(checkpoint: &str) -> JsResult<JobHandle> {
    const SNAPSHOT_INTERVAL_MS: f64 = 800.0;
    Ok(snapshots::start(open(checkpoint)?, SNAPSHOT_INTERVAL_MS, |run, is_due| {
        let BalancedRun { config, archive, .. } = run;
        let checkpoint = || Checkpoint::balanced(config.clone(), archive.clone()).text();
        let snapshot = is_due.then(|| (map(config, archive), checkpoint()));
        to_value(&BalancedUpdate { progress: run.progress(), snapshot })
    }))
}

/// A roster, as the page shows it.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct BalancedRoster {
    members: Vec<AssessedCard>,
    match_ups: Vec<Vec<f64>>,
}

/// `targets` is the table's upper triangle, row by row, or is empty for an even roster.
#[wasm_bindgen(js_name = startBalancedRoster, unchecked_return_type = "Job<BalancedRoster | undefined>")]
pub fn start_balanced_roster(
    checkpoint: &str,
    size: usize,
    targets: &[f64],
) -> JsResult<JobHandle> {
    let (BalancedConfig { settings, seed, .. }, archive) = open(checkpoint)?;
    let job = roster(&archive, MatchUps::new(size, targets)?, settings, seed, Engine::fastest())?;
    Ok(JobHandle::new(job, |_, result| {
        to_value(&result.map(|Roster { characters, assessments, match_ups }| {
            let card = |(each, balance)| AssessedCard { card: Card::from(each), balance };
            let members = characters.iter().zip(assessments).map(card).collect();
            BalancedRoster { members, match_ups }
        }))
    }))
}
