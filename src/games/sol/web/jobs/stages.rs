//! The jobs of the stage editor.

use wasm_bindgen::prelude::*;

use crate::games::sol::character::gallery;
use crate::games::sol::fairness::{DEFAULT_GAMES, StageReporter, evolve_stage};
use crate::games::sol::measure::Engine;
use crate::games::sol::web::characters::parse_all;
use crate::games::sol::web::stages::parse_stage;
use crate::web::JsResult;
use crate::web::direct::to_value;
use crate::web::job::JobHandle;

/// The seed is fixed, so that the same stage shows the same figures.
const SEED: u64 = 1;
/// The gallery then plays each seating once for each judge.
const GAMES: u32 = 1000;

/// An update has a report from half-way on.
#[wasm_bindgen(js_name = startStageReport, unchecked_return_type = "Job<StageReport | undefined>")]
pub fn start_stage_report(code: &str) -> JsResult<JobHandle> {
    let job = StageReporter::new(parse_stage(code)?, gallery(), GAMES, SEED, Engine::fastest());
    Ok(JobHandle::new(job, |job, _| to_value(&job.report())))
}

#[wasm_bindgen(js_name = startStageSearch, unchecked_return_type = "Job<EvolvedStage | undefined>")]
pub fn start_stage_search(roster: Vec<String>, seed: u32) -> JsResult<JobHandle> {
    let job = evolve_stage(parse_all(roster)?, DEFAULT_GAMES, seed.into(), Engine::fastest())?;
    Ok(JobHandle::new(job, |_, result| to_value(&result)))
}
