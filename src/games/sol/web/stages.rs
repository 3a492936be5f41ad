//! Stages as the page shows, checks, loads and saves them.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::characters::Download;
use crate::games::sol::stage::{Point, Problem, Stage};
use crate::reading::file_stem;
use crate::share::Link;
use crate::web::JsResult;
use crate::web::direct::to_js;

/// A stage that can be played, with its link's code.
#[derive(Serialize, Tsify)]
pub struct StageCard {
    stage: Stage,
    code: String,
}

impl From<Stage> for StageCard {
    fn from(stage: Stage) -> Self {
        Self { code: stage.code(), stage }
    }
}

pub fn parse_stage(code: &str) -> JsResult<Stage> {
    Ok(Stage::from_link(code)?)
}

#[wasm_bindgen(js_name = stageCardOf)]
pub fn stage_card_of(code: &str) -> JsResult<Ts<StageCard>> {
    to_js(&parse_stage(code)?.into())
}

/// A stage that is being edited. It has a code if it can be played, and a problem if not.
#[derive(Serialize, Tsify)]
pub struct StageDraft {
    stage: Stage,
    code: Option<String>,
    problem: Option<String>,
    /// The place that shows the problem.
    place: Option<Point>,
}

/// Throws only if the file is not a stage's, or is past the limits of one.
#[wasm_bindgen(js_name = readStageDraft)]
pub fn read_stage_draft(file: &[u8]) -> JsResult<Ts<StageDraft>> {
    let stage = Stage::draft_from_file(file)?;
    to_js(&match stage.problem() {
        Some(Problem { error, place }) => {
            StageDraft { stage, code: None, problem: Some(error.problem), place }
        }
        None => StageDraft { code: Some(stage.code()), stage, problem: None, place: None },
    })
}

/// The file of a draft, which is given as JSON.
#[wasm_bindgen(js_name = stageFile)]
pub fn stage_file(draft: &str) -> JsResult<Ts<Download>> {
    let stage = Stage::draft_from_file(draft.as_bytes())?;
    to_js(&Download { name: file_stem(&stage.name, "stage") + ".json", text: stage.to_json() })
}
