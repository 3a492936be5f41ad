//! The editor's background work. It blocks, so it is for a worker.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::characters::{Card, parse};
use super::evolution::Verdict;
use super::to_js;
use crate::games::sol::atlas::{Brief, Worth, weigh_abilities};
use crate::games::sol::audit::{Audit, USUAL_REPEATS, Verdicts};
use crate::games::sol::evolve::{Balance, Balanced};
use crate::games::sol::measure::record::COLUMNS;
use crate::games::sol::measure::{CRITERIA, Engine, Errand, MAX_REPEATS, Survey};
use crate::share::read_character;
use crate::web::Outcome;
use crate::web::pool::for_the_next;

#[derive(Serialize, Tsify)]
pub struct Findings {
    verdict: Verdict,
    /// Ticks spent in each cell of the arena, by row.
    heat: Vec<Vec<u32>>,
}

#[derive(Serialize, Tsify)]
pub struct SurveyUpdate {
    findings: Option<Findings>,
    finished: bool,
}

#[wasm_bindgen]
pub struct Surveying(Survey);

#[wasm_bindgen]
impl Surveying {
    #[wasm_bindgen(constructor)]
    pub fn new(code: &str, repeats: u32) -> Outcome<Self> {
        Ok(Self(Survey::new(parse(code)?, repeats.clamp(1, MAX_REPEATS), Engine::fastest())))
    }

    pub fn advance(&mut self, milliseconds: f64) -> Outcome<Ts<SurveyUpdate>> {
        let findings = self.0.advance(&for_the_next(milliseconds)).map(|measurement| Findings {
            verdict: Verdict::by(&CRITERIA, measurement),
            heat: self.0.heat.chunks(COLUMNS).map(<[u32]>::to_vec).collect(),
        });
        to_js(&SurveyUpdate { finished: findings.is_some(), findings })
    }
}

#[derive(Serialize, Tsify)]
pub struct BalanceUpdate {
    /// The share of its allowance that it has used.
    effort: f64,
    found: Option<Card>,
    finished: bool,
}

#[wasm_bindgen]
pub struct Balancing(Balance);

#[wasm_bindgen]
impl Balancing {
    #[wasm_bindgen(constructor)]
    pub fn new(code: &str, locked: Vec<String>, seed: u32) -> Outcome<Self> {
        Ok(Self(Balance::new(parse(code)?, locked, seed.into(), Engine::fastest())))
    }

    pub fn advance(&mut self, milliseconds: f64) -> Outcome<Ts<BalanceUpdate>> {
        let outcome = self.0.advance(&for_the_next(milliseconds));
        let found = match &outcome {
            Some(Balanced::Found(member)) => Some(Card::from(&member.character)),
            _ => None,
        };
        to_js(&BalanceUpdate { effort: self.0.effort(), found, finished: outcome.is_some() })
    }
}

#[derive(Serialize, Tsify)]
pub struct AuditUpdate {
    done: f64,
    /// These come first, and the strong player's verdicts at the end.
    worths: Vec<Worth>,
    verdicts: Option<Verdicts>,
    finished: bool,
}

#[wasm_bindgen]
pub struct Auditing {
    weighing: Errand<Vec<Worth>>,
    worths: Vec<Worth>,
    audit: Audit,
}

#[wasm_bindgen]
impl Auditing {
    #[wasm_bindgen(constructor)]
    pub fn new(code: &str, settings: &str) -> Outcome<Self> {
        /// Fixed, so that the same character shows the same figures.
        const SEED: u64 = 1;
        let (character, engine) = (parse(code)?, Engine::fastest());
        let brief = Brief::from_file(settings.as_bytes(), read_character)?;
        let audit = Audit::new(&character, &brief.opponents, USUAL_REPEATS, SEED, engine.threads);
        Ok(Self {
            weighing: weigh_abilities(character, brief, SEED, engine),
            worths: Vec::new(),
            audit,
        })
    }

    pub fn advance(&mut self, milliseconds: f64) -> Outcome<Ts<AuditUpdate>> {
        let keep_going = for_the_next(milliseconds);
        let mut verdicts = None;
        if self.worths.is_empty() {
            self.worths = self.weighing.advance(&keep_going).unwrap_or_default();
        } else {
            verdicts = self.audit.advance(&keep_going);
        }
        to_js(&AuditUpdate {
            done: self.audit.done(),
            worths: self.worths.clone(),
            finished: verdicts.is_some(),
            verdicts,
        })
    }
}
