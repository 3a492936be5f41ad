//! What the page calls of board and predator/prey games. In play the page keeps the actions, and
//! all else follows from them. The slow functions are for a worker.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::game::Content;
use crate::games::rulesets::board::insight::Insight;
use crate::games::rulesets::board::players::BoardComputer;
use crate::games::rulesets::board::scene::reply;
use crate::games::rulesets::chase::scene::demonstration;
use crate::games::rulesets::learning::Trainer;
use crate::games::rulesets::replay::{RulesetReplay, RulesetScene};
use crate::games::rulesets::run::{EvaluatedRuleset, FRESH_PLAYS, Run, RunSettings};
use crate::games::rulesets::spec::{Clause, Controller};
use crate::games::rulesets::{Genre, MAX_FILE_BYTES, Ruleset};
use crate::reading::file_stem;
use crate::share::Link;
use crate::web::JsResult;
use crate::web::job::JobHandle;
use crate::web::json::{from_js, to_js, to_value};

/// The seed is fixed, so that the same game always shows the same metrics and picture.
const SEED: u64 = 1;

/// A game, with all that the page needs to show and save it.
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

/// Makes a game from genes that were typed, and names it after them.
#[wasm_bindgen(js_name = parseRuleset)]
pub fn parse_ruleset(genre: Ts<Genre>, genes: &str) -> JsResult<Ts<RulesetCard>> {
    card(Ruleset::parse(from_js(genre)?, genes)?)
}

/// A genre's presets, and the constants that the page needs.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct GenreInfo {
    printed: Vec<Ruleset>,
    gallery: Vec<Ruleset>,
    default_generations: u32,
    fresh_plays: u32,
    max_file_bytes: usize,
}

#[wasm_bindgen(js_name = genreInfo)]
pub fn genre_info(genre: Ts<Genre>) -> JsResult<Ts<GenreInfo>> {
    let genre = from_js(genre)?;
    to_js(&GenreInfo {
        printed: Ruleset::printed(genre),
        gallery: Ruleset::gallery(genre),
        default_generations: RunSettings::DEFAULT_GENERATIONS,
        fresh_plays: FRESH_PLAYS,
        max_file_bytes: MAX_FILE_BYTES,
    })
}

#[wasm_bindgen(js_name = evaluateRuleset)]
pub fn evaluate_ruleset(code: &str, controller: Ts<Controller>) -> JsResult<Ts<EvaluatedRuleset>> {
    let ruleset = Ruleset::from_link(code)?;
    to_js(&EvaluatedRuleset::of(&ruleset, from_js(controller)?, FRESH_PLAYS, SEED))
}

/// What tree search shows about a board game.
#[wasm_bindgen(js_name = insightInto)]
pub fn insight_into(code: &str) -> JsResult<Ts<Insight>> {
    to_js(&Insight::of(&Ruleset::from_link(code)?.genes, Insight::DEFAULT_GAMES, SEED))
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
        to_value(&RulesetUpdate { history, games: result.unwrap_or_else(|| run.best_so_far()) })
    }))
}

#[wasm_bindgen(js_name = startLearning, unchecked_return_type = "Job<Learnability>")]
pub fn start_learning(code: &str) -> JsResult<JobHandle> {
    let ruleset = Ruleset::from_link(code)?;
    let trainer = Trainer::new(ruleset.spec().learning_task(&ruleset.genes), SEED);
    Ok(JobHandle::new(trainer, |trainer, _| to_value(&trainer.learnability)))
}

#[wasm_bindgen(js_name = rulesetScene)]
pub fn ruleset_scene(replay: Ts<RulesetReplay>) -> JsResult<Ts<RulesetScene>> {
    to_js(&from_js(replay)?.scene()?)
}

/// The computer's next move in a board game.
#[wasm_bindgen(js_name = replyOf)]
pub fn reply_of(replay: Ts<RulesetReplay>, opponent: Ts<BoardComputer>) -> JsResult<Option<u16>> {
    let RulesetReplay { ruleset, seed, actions, .. } = from_js(replay)?;
    Ok(reply(&ruleset.genes, seed, &actions, from_js(opponent)?))
}

/// A controller's steps through a predator/prey game.
#[wasm_bindgen]
pub fn demonstrate(replay: Ts<RulesetReplay>, controller: Ts<Controller>) -> JsResult<Vec<u16>> {
    let RulesetReplay { ruleset, seed, .. } = from_js(replay)?;
    Ok(demonstration(&ruleset.genes, seed.into(), from_js(controller)?))
}

#[wasm_bindgen(js_name = rulesetReplayCode)]
pub fn ruleset_replay_code(replay: Ts<RulesetReplay>) -> JsResult<String> {
    Ok(from_js(replay)?.code())
}

#[wasm_bindgen(js_name = openRulesetReplay)]
pub fn open_ruleset_replay(link: &str) -> JsResult<Ts<RulesetReplay>> {
    to_js(&RulesetReplay::from_link(link)?)
}
