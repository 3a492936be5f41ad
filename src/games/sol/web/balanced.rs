//! The balanced search and its rosters. The runs block, so they are for a worker.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::characters::{Card, parse_all};
use super::snapshots;
use crate::games::sol::balanced::{
    Archive, Assessment, Axis, BalancedConfig, BalancedRun, BalancedSettings, Candidate, MatchUps,
    Roster, Start, roster,
};
use crate::games::sol::checkpoint::Checkpoint;
use crate::games::sol::measure::{Engine, Progress};
use crate::share::Link;
use crate::web::JsResult;
use crate::web::direct::{to_js, to_value};
use crate::web::job::JobHandle;

/// Returns the settings file with every setting spelt out. Throws if it is not valid.
#[wasm_bindgen(js_name = readBalancedSettings)]
pub fn read_balanced_settings(file: &[u8]) -> JsResult<String> {
    Ok(BalancedSettings::from_file(file)?.to_file())
}

/// The checkpoint of a run that has yet to start.
#[wasm_bindgen(js_name = newBalanced)]
pub fn new_balanced(settings: &str, games: f64, seed: u64, like: Vec<String>) -> JsResult<String> {
    let settings = BalancedSettings::from_file(settings.as_bytes())?;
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

fn open(checkpoint: &str) -> JsResult<(BalancedConfig, Archive)> {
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
    card: Card,
    balance: Assessment,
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

fn map(config: &BalancedConfig, archive: &Archive) -> BalancedMap {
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
