//! Board and predator/prey games: their rules, and the slow work on them, which is for a worker.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::games::board::insight::Insight;
use crate::games::genre::learning::{Learnability, School};
use crate::games::genre::{Clause, Controller};
use crate::games::rulesets::run::{Assessed, Brief, FRESH_PLAYS, Run};
use crate::games::rulesets::sitting::Tableau;
use crate::games::rulesets::{Genre, MAX_FILE_BYTES, Ruleset};
use crate::reading::file_stem;
use crate::web::Outcome;
use crate::web::json::{from_js, to_js};
use crate::web::pool::for_the_next;

/// Fixed, so that the same game shows the same figures and picture.
const SEED: u64 = 1;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct RulesetCard {
    code: String,
    ruleset: Ruleset,
    sheet: Vec<Clause>,
    opening: Tableau,
    file_name: String,
    file: String,
}

fn card(ruleset: Ruleset) -> Outcome<Ts<RulesetCard>> {
    ruleset.check()?;
    to_js(&RulesetCard {
        code: ruleset.code(),
        sheet: ruleset.kind().sheet(&ruleset.genes),
        opening: Tableau::after(&ruleset, SEED, &[])?,
        file_name: format!("{}.json", file_stem(&ruleset.name, "game")),
        file: ruleset.to_file() + "\n",
        ruleset,
    })
}

#[wasm_bindgen(js_name = rulesetCard)]
pub fn ruleset_card(ruleset: Ts<Ruleset>) -> Outcome<Ts<RulesetCard>> {
    card(from_js(&ruleset.js_value())?)
}

#[wasm_bindgen(js_name = openRuleset)]
pub fn open_ruleset(link: &str) -> Outcome<Ts<RulesetCard>> {
    card(Ruleset::from_link(link)?)
}

#[wasm_bindgen(js_name = readRuleset)]
pub fn read_ruleset(file: &[u8]) -> Outcome<Ts<RulesetCard>> {
    card(Ruleset::from_any_file(file)?)
}

/// From genes that were typed, and named after them.
#[wasm_bindgen(js_name = parseRuleset)]
pub fn parse_ruleset(genre: Ts<Genre>, genes: &str) -> Outcome<Ts<RulesetCard>> {
    card(Ruleset::parse(from_js(&genre.js_value())?, genes)?)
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
pub fn facts_of(genre: Ts<Genre>) -> Outcome<Ts<GenreFacts>> {
    let genre = from_js(&genre.js_value())?;
    to_js(&GenreFacts {
        printed: Ruleset::printed(genre),
        gallery: Ruleset::gallery(genre),
        usual_generations: Brief::USUAL_GENERATIONS,
        fresh_plays: FRESH_PLAYS,
        max_file_bytes: MAX_FILE_BYTES,
    })
}

#[wasm_bindgen]
pub fn assess(code: &str, controller: Ts<Controller>) -> Outcome<Ts<Assessed>> {
    to_js(&Assessed::of(
        &Ruleset::from_link(code)?,
        from_js(&controller.js_value())?,
        FRESH_PLAYS,
        SEED,
    ))
}

/// Of a board game.
#[wasm_bindgen(js_name = insightInto)]
pub fn insight_into(code: &str) -> Outcome<Ts<Insight>> {
    to_js(&Insight::of(&Ruleset::from_link(code)?.genes, Insight::USUAL_GAMES, SEED))
}

#[derive(Serialize, Tsify)]
pub struct Standings {
    /// The parents' means of the four metrics, in each generation since the last of these.
    history: Vec<[f64; 4]>,
    /// On fresh plays, once it is finished.
    games: Vec<Assessed>,
    finished: bool,
}

#[wasm_bindgen]
pub struct Generating(Run);

#[wasm_bindgen]
impl Generating {
    #[wasm_bindgen(constructor)]
    pub fn new(plan: Ts<Brief>) -> Outcome<Self> {
        Ok(Self(Run::new(from_js(&plan.js_value())?)?))
    }

    pub fn advance(&mut self, milliseconds: f64) -> Outcome<Ts<Standings>> {
        let Self(run) = self;
        let (told, finished) = (run.history.len(), run.is_finished());
        run.advance(&for_the_next(milliseconds));
        let history = run.history[told..].iter().map(|&(means, _)| means).collect();
        to_js(&Standings {
            history,
            games: if finished { run.results() } else { run.standings() },
            finished,
        })
    }
}

#[wasm_bindgen]
pub struct Learning(School);

#[wasm_bindgen]
impl Learning {
    #[wasm_bindgen(constructor)]
    pub fn new(code: &str) -> Outcome<Self> {
        let ruleset = Ruleset::from_link(code)?;
        Ok(Self(School::new(ruleset.kind().lesson(&ruleset.genes), SEED)))
    }

    /// By a generation, however long that takes.
    pub fn advance(&mut self, _milliseconds: f64) -> Outcome<Ts<Learnability>> {
        self.0.examine();
        to_js(&self.0.learnability)
    }
}
