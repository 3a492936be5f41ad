//! Playing board and predator/prey games. The page keeps the actions, and all else follows from them.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::games::rulesets::board::live::reply;
use crate::games::rulesets::board::players::BoardComputer;
use crate::games::rulesets::chase::live::demonstration;
use crate::games::rulesets::replay::{RulesetReplay, RulesetScene};
use crate::games::rulesets::spec::Controller;
use crate::share::Link;
use crate::web::JsResult;
use crate::web::json::{from_js, to_js};

#[wasm_bindgen(js_name = rulesetScene)]
pub fn ruleset_scene(replay: Ts<RulesetReplay>) -> JsResult<Ts<RulesetScene>> {
    to_js(&from_js(replay)?.scene()?)
}

/// In a board game.
#[wasm_bindgen(js_name = replyOf)]
pub fn reply_of(replay: Ts<RulesetReplay>, opponent: Ts<BoardComputer>) -> JsResult<Option<u16>> {
    let RulesetReplay { ruleset, seed, actions, .. } = from_js(replay)?;
    Ok(reply(&ruleset.genes, seed, &actions, from_js(opponent)?))
}

/// Of a predator/prey game.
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
