use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::characters::{Card, parse_all};
use super::{from_js, to_js};
use crate::games::sol::evolve::{Census, Generation, Log, Member, Run, Settings};
use crate::games::sol::measure::{CRITERIA, Criterion, Engine, Measurement, Progress};
use crate::share::Checkpoint;
use crate::web::Outcome;
use crate::web::pool::for_the_next;

#[derive(Serialize, Tsify)]
pub struct Verdict {
    measurement: Measurement,
    criteria: Vec<Criterion>,
    /// For each of those.
    met: Vec<bool>,
}

impl Verdict {
    pub fn by(criteria: &[Criterion], measurement: Measurement) -> Self {
        let met = criteria.iter().map(|criterion| criterion.holds(&measurement.metrics)).collect();
        Self { measurement, criteria: criteria.to_vec(), met }
    }
}

#[derive(Serialize, Tsify)]
pub struct Judged {
    pub card: Card,
    pub verdict: Verdict,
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
            verdict: Verdict::by(&CRITERIA, member.measurement.clone()),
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
    /// Of the generations before a checkpoint, in the first update.
    history: Vec<Census>,
    /// About once a second, until it is finished.
    checkpoint: Option<String>,
    finished: bool,
}

/// The number of matches in a run with these settings. Throws if they are nonsensical.
#[wasm_bindgen(js_name = checkSettings)]
pub fn check_settings(settings: Ts<Settings>, founders: usize) -> Outcome<f64> {
    let settings = from_js(settings)?;
    settings.check()?;
    settings.check_founders(founders)?;
    Ok(settings.games() as f64)
}

/// Blocks, so it is for a worker.
#[wasm_bindgen]
pub struct Evolution {
    run: Run,
    /// With an empty log.
    start: Checkpoint,
    saved_at: Option<f64>,
}

#[wasm_bindgen]
impl Evolution {
    #[wasm_bindgen(constructor)]
    pub fn new(
        settings: Ts<Settings>,
        seed: u64,
        founders: Vec<String>,
        checkpoint: Option<String>,
    ) -> Outcome<Self> {
        let (settings, founders) = (from_js(settings)?, parse_all(founders)?);
        let log = match checkpoint.map(|text| Checkpoint::read(&text)).transpose()? {
            Some(Checkpoint::Novelty { log, .. }) => log,
            _ => Log::default(),
        };
        let run = Run::founded(&founders, settings, seed, log, Engine::fastest())?;
        Ok(Self {
            run,
            start: Checkpoint::Novelty { settings, seed, founders, log: Log::default() },
            saved_at: None,
        })
    }

    pub fn advance(&mut self, milliseconds: f64) -> Outcome<Ts<Update>> {
        let history = if self.saved_at.is_none() { self.run.history.clone() } else { Vec::new() };
        let population = self.run.advance(&for_the_next(milliseconds)).map(Population::from);
        let (finished, now) = (self.run.is_finished(), js_sys::Date::now());
        let is_due = !finished && self.saved_at.is_none_or(|then| (now - then).abs() >= 1000.0);
        let checkpoint = is_due.then(|| {
            self.saved_at = Some(now);
            let mut checkpoint = self.start.clone();
            if let Checkpoint::Novelty { log, .. } = &mut checkpoint {
                *log = self.run.log();
            }
            checkpoint.text()
        });
        to_js(&Update { progress: self.run.progress(), population, history, checkpoint, finished })
    }
}
