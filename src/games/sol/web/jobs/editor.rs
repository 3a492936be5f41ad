//! The jobs that the character editor runs in the background.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::games::sol::atlas::{AtlasSettings, weigh_abilities};
use crate::games::sol::audit::{Audit, DEFAULT_REPEATS};
use crate::games::sol::evolve::balance;
use crate::games::sol::measure::record::COLUMNS;
use crate::games::sol::measure::{Analyser, CRITERIA, Engine, MAX_REPEATS};
use crate::games::sol::web::characters::CriteriaCheck;
use crate::games::sol::web::characters::{Card, parse};
use crate::web::JsResult;
use crate::web::direct::to_value;
use crate::web::job::JobHandle;

/// The seed is fixed, so that the same character shows the same figures.
const SEED: u64 = 1;

/// One character's measurement, and where it spends its time.
#[derive(Serialize, Tsify)]
pub struct Analysis {
    check: CriteriaCheck,
    /// Ticks spent in each cell of the arena, by row.
    heat: Vec<Vec<u32>>,
}

#[wasm_bindgen(js_name = startAnalysis, unchecked_return_type = "Job<Analysis | undefined>")]
pub fn start_analysis(code: &str, repeats: u32) -> JsResult<JobHandle> {
    let job = Analyser::new(parse(code)?, repeats.clamp(1, MAX_REPEATS), Engine::fastest());
    Ok(JobHandle::new(job, |_, result| {
        to_value(&result.map(|(measurement, heat)| Analysis {
            check: CriteriaCheck::by(&CRITERIA, measurement),
            heat: heat.chunks(COLUMNS).map(<[u32]>::to_vec).collect(),
        }))
    }))
}

/// The job ends with no card if it finds no feasible character.
#[wasm_bindgen(js_name = startBalance, unchecked_return_type = "Job<Card | undefined>")]
pub fn start_balance(code: &str, locked: Vec<String>, seed: u32) -> JsResult<JobHandle> {
    let job = balance(parse(code)?, locked, seed.into(), Engine::fastest());
    Ok(JobHandle::new(job, |_, result| to_value(&result.flatten().as_ref().map(Card::from))))
}

#[wasm_bindgen(js_name = startWeighing, unchecked_return_type = "Job<Worth[] | undefined>")]
pub fn start_weighing(code: &str, settings: &str) -> JsResult<JobHandle> {
    let settings = AtlasSettings::from_file(settings.as_bytes())?;
    let job = weigh_abilities(parse(code)?, settings, SEED, Engine::fastest());
    Ok(JobHandle::new(job, |_, result| to_value(&result)))
}

#[wasm_bindgen(js_name = startAudit, unchecked_return_type = "Job<AuditResult | undefined>")]
pub fn start_audit(code: &str, settings: &str) -> JsResult<JobHandle> {
    let opponents = AtlasSettings::from_file(settings.as_bytes())?.opponents;
    let job =
        Audit::new(&parse(code)?, &opponents, DEFAULT_REPEATS, SEED, Engine::fastest().threads);
    Ok(JobHandle::new(job, |_, result| to_value(&result)))
}
