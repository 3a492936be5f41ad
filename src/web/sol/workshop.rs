//! The editor's background work. It blocks, so it is for a worker.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::characters::{Card, parse};
use super::evolution::Verdict;
use super::{for_the_next, to_js};
use crate::games::sol::evolve::{Balance, Balanced};
use crate::games::sol::measure::record::COLUMNS;
use crate::games::sol::measure::{Engine, MAX_REPEATS, Survey};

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
    pub fn new(code: &str, repeats: u32) -> Result<Self, JsError> {
        Ok(Self(Survey::new(parse(code)?, repeats.clamp(1, MAX_REPEATS), Engine::fastest())))
    }

    pub fn advance(&mut self, milliseconds: f64) -> Result<Ts<SurveyUpdate>, JsError> {
        let findings = self.0.advance(&for_the_next(milliseconds)).map(|measurement| Findings {
            verdict: measurement.into(),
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
    pub fn new(code: &str, locked: Vec<String>, seed: u32) -> Result<Self, JsError> {
        Ok(Self(Balance::new(parse(code)?, locked, seed.into(), Engine::fastest())))
    }

    pub fn advance(&mut self, milliseconds: f64) -> Result<Ts<BalanceUpdate>, JsError> {
        let outcome = self.0.advance(&for_the_next(milliseconds));
        let found = match &outcome {
            Some(Balanced::Found(member)) => Some(Card::from(&member.character)),
            _ => None,
        };
        to_js(&BalanceUpdate { effort: self.0.effort(), found, finished: outcome.is_some() })
    }
}
