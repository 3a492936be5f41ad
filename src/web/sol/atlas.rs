//! The atlas, and what is made from it. The runs block, so they are for a worker.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::characters::{Card, parse_all};
use super::evolution::{Judged, Verdict};
use super::to_js;
use crate::games::sol::atlas::roster::{Roster, roster};
use crate::games::sol::atlas::{AtlasRun, Brief, Chart, Find, Plan, Worth};
use crate::games::sol::measure::{Criterion, Engine, Errand, Progress};
use crate::share::{Checkpoint, Shared, name_or_code, read_character};
use crate::web::Outcome;
use crate::web::pool::for_the_next;

/// A settings file with everything spelt out. Throws if it is at fault.
#[wasm_bindgen(js_name = readSettings)]
pub fn read_settings(file: &[u8]) -> Outcome<String> {
    Ok(Brief::from_file(file, read_character)?.to_file(name_or_code))
}

/// The checkpoint of a run that has yet to start.
#[wasm_bindgen(js_name = planAtlas)]
pub fn plan_atlas(settings: &str, games: f64, seed: u64, founders: Vec<String>) -> Outcome<String> {
    let brief = Brief::from_file(settings.as_bytes(), read_character)?;
    let plan = Plan { brief, games: games as u64, seed, founders: parse_all(founders)? };
    plan.check()?;
    Ok(Checkpoint::Atlas { plan: Box::new(plan), chart: Chart::default() }.text())
}

#[wasm_bindgen(js_name = extendAtlas)]
pub fn extend_atlas(checkpoint: &str, games: u32, focus: Option<usize>) -> Outcome<String> {
    let (plan, chart) = open(checkpoint)?;
    Ok(Checkpoint::Atlas { plan: Box::new(plan), chart: chart.extended(games.into(), focus) }
        .text())
}

fn open(checkpoint: &str) -> Outcome<(Plan, Chart)> {
    match Checkpoint::read(checkpoint)? {
        Checkpoint::Atlas { plan, chart } => Ok((*plan, chart)),
        Checkpoint::Novelty { .. } => Err(JsError::new("this is not an atlas's checkpoint")),
    }
}

#[derive(Serialize, Tsify)]
pub struct AtlasPlan {
    /// As a file.
    settings: String,
    games: u64,
    /// As text, because JavaScript's numbers cannot hold every one.
    seed: String,
    founders: Vec<Card>,
    code: String,
}

impl From<&Plan> for AtlasPlan {
    fn from(plan: &Plan) -> Self {
        Self {
            settings: plan.brief.to_file(name_or_code),
            games: plan.games,
            seed: plan.seed.to_string(),
            founders: plan.founders.iter().map(Card::from).collect(),
            code: Shared::Atlas(Box::new(plan.clone())).code(),
        }
    }
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Occupant {
    cell: usize,
    bins: [usize; 3],
    judged: Judged,
    confirmed_on: Option<u64>,
    worths: Vec<Worth>,
}

#[derive(Serialize, Tsify)]
pub struct AtlasMap {
    plan: AtlasPlan,
    budget: u64,
    progress: Progress,
    occupants: Vec<Occupant>,
    obstacles: Vec<String>,
}

#[wasm_bindgen(js_name = mapOf)]
pub fn map_of(checkpoint: &str) -> Outcome<Ts<AtlasMap>> {
    let (plan, chart) = open(checkpoint)?;
    to_js(&map(&plan, &chart))
}

fn map(plan: &Plan, chart: &Chart) -> AtlasMap {
    let occupant = |Find { cell, bins, character, measurement, confirmed_on, worths }| Occupant {
        cell,
        bins,
        judged: Judged {
            card: Card::from(&character),
            verdict: Verdict::by(&plan.brief.criteria, measurement),
        },
        confirmed_on,
        worths,
    };
    AtlasMap {
        plan: plan.into(),
        budget: plan.games + chart.extra_games,
        progress: chart.progress,
        occupants: chart.finds(&plan.brief).into_iter().map(occupant).collect(),
        obstacles: chart.obstacles(&plan.brief),
    }
}

#[derive(Serialize, Tsify)]
pub struct AtlasUpdate {
    progress: Progress,
    /// The map and its checkpoint, a few times a second and at the end.
    news: Option<(AtlasMap, String)>,
    finished: bool,
}

#[wasm_bindgen]
pub struct Charting {
    run: AtlasRun,
    told: (Progress, f64),
}

#[wasm_bindgen]
impl Charting {
    #[wasm_bindgen(constructor)]
    pub fn new(checkpoint: &str) -> Outcome<Self> {
        let (plan, chart) = open(checkpoint)?;
        Ok(Self { told: (chart.progress, 0.0), run: AtlasRun::new(plan, chart, Engine::fastest()) })
    }

    pub fn advance(&mut self, milliseconds: f64) -> Outcome<Ts<AtlasUpdate>> {
        const MILLISECONDS_BETWEEN_NEWS: f64 = 400.0;
        self.run.advance(&for_the_next(milliseconds));
        let (AtlasRun { plan, chart, .. }, now) = (&self.run, js_sys::Date::now());
        let finished = self.run.is_finished();
        let is_due =
            chart.progress != self.told.0 && (now - self.told.1).abs() >= MILLISECONDS_BETWEEN_NEWS;
        let news = (finished || is_due).then(|| {
            self.told = (chart.progress, now);
            (
                map(plan, chart),
                Checkpoint::Atlas { plan: Box::new(plan.clone()), chart: chart.clone() }.text(),
            )
        });
        to_js(&AtlasUpdate { progress: self.run.progress(), news, finished })
    }
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct RosterUpdate {
    done: f64,
    /// Empty until it is finished.
    members: Vec<Judged>,
    match_ups: Vec<Vec<f64>>,
    finished: bool,
}

#[wasm_bindgen]
pub struct Rostering(Errand<Roster>, Vec<Criterion>);

#[wasm_bindgen]
impl Rostering {
    #[wasm_bindgen(constructor)]
    pub fn new(checkpoint: &str, size: usize) -> Outcome<Self> {
        let (Plan { brief, seed, .. }, chart) = open(checkpoint)?;
        let criteria = brief.criteria.clone();
        Ok(Self(roster(chart.holders(), size, brief, seed, Engine::fastest())?, criteria))
    }

    pub fn advance(&mut self, milliseconds: f64) -> Outcome<Ts<RosterUpdate>> {
        let made = self.0.advance(&for_the_next(milliseconds));
        let finished = made.is_some();
        let Roster { characters, measurements, match_ups } = made.unwrap_or_default();
        let judged = |(character, measurement)| Judged {
            card: Card::from(character),
            verdict: Verdict::by(&self.1, measurement),
        };
        let members = characters.iter().zip(measurements).map(judged).collect();
        to_js(&RosterUpdate { done: self.0.done(), members, match_ups, finished })
    }
}
