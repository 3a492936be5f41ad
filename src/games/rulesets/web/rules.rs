//! Board and predator/prey games: their rules, and the slow work on them, which is for a worker.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::game::Content;
use crate::games::rulesets::board::insight::Insight;
use crate::games::rulesets::learning::Trainer;
use crate::games::rulesets::replay::RulesetScene;
use crate::games::rulesets::run::{EvaluatedRuleset, FRESH_PLAYS, Run, RunSettings};
use crate::games::rulesets::spec::{Clause, Controller};
use crate::games::rulesets::{Genre, MAX_FILE_BYTES, Ruleset};
use crate::reading::file_stem;
use crate::share::Link;
use crate::web::JsResult;
use crate::web::job::JobHandle;
use crate::web::json::{from_js, to_js, to_value};

/// Fixed, so that the same game shows the same figures and picture.
const SEED: u64 = 1;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct RulesetCard {
    code: String,
    ruleset: Ruleset,
    sheet: Vec<Clause>,
    opening: RulesetScene,
    file_name: String,
    file: String,
}

fn card(ruleset: Ruleset) -> JsResult<Ts<RulesetCard>> {
    ruleset.check()?;
    to_js(&RulesetCard {
        code: ruleset.code(),
        sheet: ruleset.spec().sheet(&ruleset.genes),
        opening: RulesetScene::after(&ruleset, SEED, &[])?,
        file_name: format!("{}.json", file_stem(&ruleset.name, "game")),
        file: ruleset.to_file() + "\n",
        ruleset,
    })
}

#[wasm_bindgen(js_name = rulesetCard)]
pub fn ruleset_card(ruleset: Ts<Ruleset>) -> JsResult<Ts<RulesetCard>> {
    card(from_js(ruleset)?)
}

#[wasm_bindgen(js_name = openRuleset)]
pub fn open_ruleset(link: &str) -> JsResult<Ts<RulesetCard>> {
    card(Ruleset::from_link(link)?)
}

#[wasm_bindgen(js_name = readRuleset)]
pub fn read_ruleset(file: &[u8]) -> JsResult<Ts<RulesetCard>> {
    card(Ruleset::from_any_file(file)?)
}

/// From genes that were typed, and named after them.
#[wasm_bindgen(js_name = parseRuleset)]
pub fn parse_ruleset(genre: Ts<Genre>, genes: &str) -> JsResult<Ts<RulesetCard>> {
    card(Ruleset::parse(from_js(genre)?, genes)?)
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct GenreFacts {
    printed: Vec<Ruleset>,
    gallery: Vec<Ruleset>,
    usual_generations: u32,
    fresh_plays: u32,
    max_file_bytes: usize,
}

#[wasm_bindgen(js_name = factsOf)]
pub fn facts_of(genre: Ts<Genre>) -> JsResult<Ts<GenreFacts>> {
    let genre = from_js(genre)?;
    to_js(&GenreFacts {
        printed: Ruleset::printed(genre),
        gallery: Ruleset::gallery(genre),
        usual_generations: RunSettings::USUAL_GENERATIONS,
        fresh_plays: FRESH_PLAYS,
        max_file_bytes: MAX_FILE_BYTES,
    })
}

#[wasm_bindgen]
pub fn assess(code: &str, controller: Ts<Controller>) -> JsResult<Ts<EvaluatedRuleset>> {
    to_js(&EvaluatedRuleset::of(
        &Ruleset::from_link(code)?,
        from_js(controller)?,
        FRESH_PLAYS,
        SEED,
    ))
}

/// Of a board game.
#[wasm_bindgen(js_name = insightInto)]
pub fn insight_into(code: &str) -> JsResult<Ts<Insight>> {
    to_js(&Insight::of(&Ruleset::from_link(code)?.genes, Insight::USUAL_GAMES, SEED))
}

/// What a run reports after a slice of work.
#[derive(Serialize, Tsify)]
pub struct RulesetUpdate {
    /// The parents' means of the four metrics, in each generation since the update before.
    history: Vec<[f64; 4]>,
    /// The best so far. In the last update they are measured on fresh plays.
    games: Vec<EvaluatedRuleset>,
}

#[wasm_bindgen(js_name = startRulesets, unchecked_return_type = "Job<RulesetUpdate>")]
pub fn start_rulesets(settings: Ts<RunSettings>) -> JsResult<JobHandle> {
    let mut sent = 0;
    Ok(JobHandle::new(Run::new(from_js(settings)?)?, move |run, result| {
        let new = &run.history[std::mem::replace(&mut sent, run.history.len())..];
        let history = new.iter().map(|&(means, _)| means).collect();
        to_value(&RulesetUpdate { history, games: result.unwrap_or_else(|| run.standings()) })
    }))
}

#[wasm_bindgen(js_name = startLearning, unchecked_return_type = "Job<Learnability>")]
pub fn start_learning(code: &str) -> JsResult<JobHandle> {
    let ruleset = Ruleset::from_link(code)?;
    let trainer = Trainer::new(ruleset.spec().learning_task(&ruleset.genes), SEED);
    Ok(JobHandle::new(trainer, |trainer, _| to_value(&trainer.learnability)))
}
