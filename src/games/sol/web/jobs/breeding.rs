//! Breeding by hand, and the taste that guides it.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::games::sol::breeding::{Judgement, Taste, TasteReport, first_brood, next_brood};
use crate::games::sol::character::Character;
use crate::games::sol::measure::Engine;
use crate::games::sol::web::characters::{Card, parse_all};
use crate::share::Link;
use crate::web::JsResult;
use crate::web::direct::{from_js, to_js, to_value};
use crate::web::job::JobHandle;

/// A pick or a vote, by its characters' codes.
#[derive(Deserialize, Tsify)]
pub struct CodedJudgement {
    #[tsify(optional)]
    voter: Option<u32>,
    liked: Vec<String>,
    others: Vec<String>,
}

#[derive(Deserialize, Tsify)]
pub struct Judgements(Vec<CodedJudgement>);

#[derive(Serialize, Tsify)]
pub struct Cards(Vec<Card>);

/// Codes that are not characters' are passed over, so that no stored pick can block the view.
fn taste_from(judgements: Ts<Judgements>) -> JsResult<Taste> {
    let mut opened = BTreeMap::new();
    let mut open = |codes: Vec<String>| -> Vec<Character> {
        let open = |code: String| {
            opened.entry(code).or_insert_with_key(|code| Character::from_link(code).ok()).clone()
        };
        codes.into_iter().filter_map(open).collect()
    };
    let judgement = |CodedJudgement { voter, liked, others }| Judgement {
        voter,
        liked: open(liked),
        others: open(others),
    };
    Ok(Taste::of(&from_js(judgements)?.0.into_iter().map(judgement).collect::<Vec<_>>()))
}

#[wasm_bindgen(js_name = tasteReport)]
pub fn taste_report(judgements: Ts<Judgements>) -> JsResult<Ts<TasteReport>> {
    to_js(&taste_from(judgements)?.report())
}

/// How much the taste likes each character.
#[wasm_bindgen]
pub fn likings(judgements: Ts<Judgements>, codes: Vec<String>) -> JsResult<Vec<f64>> {
    let taste = taste_from(judgements)?;
    Ok(parse_all(codes)?.iter().map(|each| taste.liking(each)).collect())
}

#[wasm_bindgen(js_name = firstBrood)]
pub fn cards_of_first_brood(judgements: Ts<Judgements>, seed: u32) -> JsResult<Ts<Cards>> {
    to_js(&Cards(
        first_brood(&taste_from(judgements)?, seed.into()).iter().map(Card::from).collect(),
    ))
}

/// Each update has the children that have passed since the last.
#[wasm_bindgen(js_name = startBrood, unchecked_return_type = "Job<Card[]>")]
pub fn start_brood(
    parents: Vec<String>,
    judgements: Ts<Judgements>,
    seed: u32,
) -> JsResult<JobHandle> {
    let (parents, taste) = (parse_all(parents)?, taste_from(judgements)?);
    let mut sent = 0;
    Ok(JobHandle::new(
        next_brood(&parents, &taste, seed.into(), Engine::fastest()),
        move |job, _| {
            let news: Vec<Card> = job.passed[sent..].iter().map(Card::from).collect();
            sent = job.passed.len();
            to_value(&news)
        },
    ))
}
