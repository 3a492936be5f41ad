//! Runs of FINS and FI2NS.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::games::sol::checkpoint::Checkpoint;
use crate::games::sol::evolve::{
    Generation, GenerationStats, Log, Member, NoveltyConfig, NoveltyRun, NoveltySettings,
};
use crate::games::sol::measure::{CRITERIA, Engine, Progress};
use crate::games::sol::web::characters::{MeasuredCard, parse_all};
use crate::web::JsResult;
use crate::web::direct::{from_js, to_value};
use crate::web::job::JobHandle;

/// A generation, as the page shows it.
#[derive(Serialize, Tsify)]
pub struct Population {
    generation: u32,
    feasible: usize,
    diversity: f64,
    /// The feasible first, then from the nearest miss down.
    members: Vec<MeasuredCard>,
}

impl From<Generation> for Population {
    fn from(generation: Generation) -> Self {
        let feasible = generation.feasible().len();
        let Generation { number, members, diversity } = generation;
        let card = |each: Member| MeasuredCard::new(&each.character, &CRITERIA, each.measurement);
        let members = members.into_iter().map(card).collect();
        Self { generation: number, feasible, diversity, members }
    }
}

/// What a run reports after each slice of work.
#[derive(Serialize, Tsify)]
pub struct NoveltyUpdate {
    progress: Progress,
    /// Present when a generation has just been measured.
    population: Option<Population>,
    /// The generations before the checkpoint that the run resumed from, in the first update only.
    history: Vec<GenerationStats>,
    /// Present about once a second, until the run is finished.
    checkpoint: Option<String>,
}

#[wasm_bindgen(js_name = startNovelty, unchecked_return_type = "Job<NoveltyUpdate>")]
pub fn start_novelty(
    settings: Ts<NoveltySettings>,
    seed: u64,
    founders: Vec<String>,
    checkpoint: Option<String>,
) -> JsResult<JobHandle> {
    let config =
        NoveltyConfig { settings: from_js(settings)?, seed, founders: parse_all(founders)? };
    let log = match checkpoint.map(|text| Checkpoint::read(&text)).transpose()? {
        Some(Checkpoint::Novelty { log, .. }) => log,
        _ => Log::default(),
    };
    let run = NoveltyRun::resume(&config, log, Engine::fastest())?;
    let (mut history, mut saved_at) = (run.history.clone(), f64::NEG_INFINITY);
    Ok(JobHandle::new(run, move |run, result| {
        let now = js_sys::Date::now();
        let checkpoint = (result.is_none() && (now - saved_at).abs() >= 1000.0).then(|| {
            saved_at = now;
            Checkpoint::Novelty { config: config.clone(), log: run.log() }.text()
        });
        let population = run.latest.take().map(Population::from);
        let history = std::mem::take(&mut history);
        to_value(&NoveltyUpdate { progress: run.progress(), population, history, checkpoint })
    }))
}
