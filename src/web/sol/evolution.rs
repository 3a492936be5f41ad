use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::characters::{Card, parse_all};
use super::{for_the_next, from_js, to_js};
use crate::games::sol::evolve::{Generation, Member, Run, Settings};
use crate::games::sol::measure::{CRITERIA, Engine, Measurement, Progress};

#[derive(Serialize, Tsify)]
pub struct Verdict {
    measurement: Measurement,
    /// For each of the catalogue's criteria.
    met: Vec<bool>,
}

impl From<Measurement> for Verdict {
    fn from(measurement: Measurement) -> Self {
        let met = CRITERIA.iter().map(|criterion| criterion.holds(&measurement.metrics)).collect();
        Self { measurement, met }
    }
}

#[derive(Serialize, Tsify)]
pub struct Judged {
    card: Card,
    verdict: Verdict,
}

#[derive(Serialize, Tsify)]
pub struct Population {
    generation: u32,
    feasible: usize,
    diversity: f64,
    /// The feasible first, then from the nearest miss down.
    members: Vec<Judged>,
}

impl From<Generation> for Population {
    fn from(generation: Generation) -> Self {
        let judge = |member: &Member| Judged {
            card: Card::from(&member.character),
            verdict: member.measurement.into(),
        };
        Self {
            generation: generation.number,
            feasible: generation.feasible().len(),
            diversity: generation.diversity,
            members: generation.members.iter().map(judge).collect(),
        }
    }
}

#[derive(Serialize, Tsify)]
pub struct Update {
    progress: Progress,
    /// Present when a generation has just been measured.
    population: Option<Population>,
    finished: bool,
}

/// The number of matches in a run with these settings. Throws if they are nonsensical.
#[wasm_bindgen(js_name = checkSettings)]
pub fn check_settings(settings: Ts<Settings>, founders: usize) -> Result<f64, JsError> {
    let settings = from_js(settings)?;
    settings.check()?;
    settings.check_founders(founders)?;
    Ok(settings.games() as f64)
}

/// The threads that rayon really has.
#[wasm_bindgen(js_name = threadCount)]
pub fn thread_count() -> usize {
    Engine::fastest().threads
}

/// Blocks, so it is for a worker.
#[wasm_bindgen]
pub struct Evolution(Run);

#[wasm_bindgen]
impl Evolution {
    #[wasm_bindgen(constructor)]
    pub fn new(settings: Ts<Settings>, seed: u64, founders: Vec<String>) -> Result<Self, JsError> {
        Ok(Self(Run::founded(&parse_all(founders)?, from_js(settings)?, seed, Engine::fastest())?))
    }

    pub fn advance(&mut self, milliseconds: f64) -> Result<Ts<Update>, JsError> {
        let population = self.0.advance(&for_the_next(milliseconds)).map(Population::from);
        to_js(&Update { progress: self.0.progress(), population, finished: self.0.is_finished() })
    }
}
