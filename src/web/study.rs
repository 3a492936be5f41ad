//! Studies and rankings.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::Outcome;
use super::json::{from_js, json_of, to_js};
use crate::study::MAX_FILE_BYTES;
use crate::study::answers_file::{self, AnswersFile};
use crate::study::arrangement::Turn;
use crate::study::definition::{Completion, Study};
use crate::study::leaderboard::{self, Board, Vote};
use crate::study::pile::{FileKind, Pile};
use crate::study::playable::{Game, Playable, Setting, Showing};
use crate::study::rankings::Rankings;
use crate::study::results::{Results, Table, replay_line};
use crate::study::script::{Script, Task};
use crate::study::session::{Answer, MAX_COMMENT_CHARS};
use crate::study::stats::{Analysis, Correlation, analyse, correlate};
use crate::study::templates::{self, Plan, Specimen};

/// A draft gets the same reader as a file, and so the same messages.
fn study_of(draft: &Ts<Study>) -> Outcome<Study> {
    Ok(Study::from_file(json_of(&draft.js_value())?.as_bytes())?)
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Rules {
    usual_setting: Setting,
    vote_seconds: u32,
    max_comment_chars: usize,
    max_study_bytes: usize,
    max_results_bytes: usize,
    answers_version: u32,
}

#[wasm_bindgen(js_name = readRules)]
pub fn read_rules() -> Outcome<Ts<Rules>> {
    to_js(&Rules {
        usual_setting: Setting::default(),
        vote_seconds: leaderboard::MINIMUM_SECONDS,
        max_comment_chars: MAX_COMMENT_CHARS,
        max_study_bytes: MAX_FILE_BYTES,
        max_results_bytes: answers_file::MAX_BYTES,
        answers_version: answers_file::VERSION,
    })
}

#[wasm_bindgen(js_name = readStudy)]
pub fn read_study(file: &[u8]) -> Outcome<Ts<Study>> {
    to_js(&Study::from_file(file)?)
}

#[wasm_bindgen(js_name = studyFile)]
pub fn study_file(study: Ts<Study>) -> Outcome<String> {
    Ok(study_of(&study)?.to_file())
}

#[wasm_bindgen(js_name = studyCode)]
pub fn study_code(study: Ts<Study>) -> Outcome<String> {
    Ok(study_of(&study)?.link_code()?)
}

#[wasm_bindgen(js_name = publishedTemplate)]
pub fn published_template(
    #[wasm_bindgen(unchecked_param_type = "Specimen[]")] specimens: &JsValue,
) -> Outcome<Ts<Study>> {
    to_js(&templates::published(&from_js::<Vec<Specimen>>(specimens)?)?)
}

#[wasm_bindgen(js_name = surveyTemplate)]
pub fn survey_template(seed: u32) -> Outcome<Ts<Study>> {
    to_js(&templates::survey(seed.into())?)
}

#[wasm_bindgen(js_name = likingTemplate)]
pub fn liking_template(
    #[wasm_bindgen(unchecked_param_type = r#""board" | "chase""#)] genre: &JsValue,
) -> Outcome<Ts<Study>> {
    to_js(&templates::liking_survey(from_js(genre)?)?)
}

#[wasm_bindgen(js_name = simpleTemplate)]
pub fn simple_template(
    plan: Ts<Plan>,
    #[wasm_bindgen(unchecked_param_type = "[playable: Playable, group: string][]")]
    playables: &JsValue,
) -> Outcome<Ts<Study>> {
    to_js(&templates::simple(from_js(&plan.js_value())?, &from_js::<Vec<_>>(playables)?)?)
}

/// A study that is run with no server.
#[derive(Serialize, Tsify)]
pub struct Portable {
    script: Script,
    completion: Completion,
}

#[wasm_bindgen(js_name = openStudy)]
pub fn open_study(link: &str) -> Outcome<Ts<Portable>> {
    let (script, completion) = Study::open_link(link)?;
    to_js(&Portable { script, completion })
}

#[derive(Serialize, Tsify)]
pub struct Arrangement {
    order: usize,
    turns: Vec<Turn>,
}

#[wasm_bindgen]
pub fn arrange(script: Ts<Script>, seed: usize) -> Outcome<Ts<Arrangement>> {
    let script: Script = from_js(&script.js_value())?;
    to_js(&Arrangement { order: seed % script.orders(), turns: script.arrange(seed) })
}

#[wasm_bindgen(js_name = gameOf)]
pub fn game_of(playable: String) -> Outcome<Ts<Game>> {
    to_js(&Playable::try_from(playable)?.game())
}

#[wasm_bindgen]
pub fn disguised(playable: String) -> Outcome<String> {
    Ok(Playable::try_from(playable)?.disguised().code().to_owned())
}

#[wasm_bindgen]
pub fn watch(
    playable: String,
    #[wasm_bindgen(unchecked_param_type = "Setting | null")] setting: &JsValue,
    replay: &str,
    minimum_seconds: u32,
) -> Outcome<Ts<Showing>> {
    to_js(&Playable::try_from(playable)?.watch(
        from_js::<Option<Setting>>(setting)?.as_ref(),
        replay,
        minimum_seconds,
    )?)
}

/// Throws what a server would say against it.
#[wasm_bindgen(js_name = checkAnswer)]
pub fn check_answer(task: Ts<Task>, answer: Ts<Answer>, played: &[usize]) -> Outcome<()> {
    let checked = from_js::<Task>(&task.js_value())?.check(&from_js(&answer.js_value())?, played);
    checked.map_err(|fault| JsError::new(&fault.problem))
}

#[wasm_bindgen(js_name = ownBoard)]
pub fn own_board(
    #[wasm_bindgen(unchecked_param_type = "Playable[]")] playables: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Vote[]")] votes: &JsValue,
) -> Outcome<Ts<Board>> {
    to_js(&Board::of_one_voter(from_js(playables)?, &from_js::<Vec<Vote>>(votes)?)?)
}

#[wasm_bindgen(js_name = nextPair)]
pub fn next_pair(
    board: Ts<Board>,
    #[wasm_bindgen(unchecked_param_type = "Vote[]")] seen: &JsValue,
    seed: u32,
) -> Outcome<Vec<String>> {
    let board: Board = from_js(&board.js_value())?;
    let pair = board.next_pair(&from_js::<Vec<Vote>>(seen)?, seed.into());
    Ok(pair.into_iter().flatten().map(|playable| playable.code().to_owned()).collect())
}

#[wasm_bindgen]
pub fn correlation(
    #[wasm_bindgen(unchecked_param_type = "[set: number, values: [number, number]][]")]
    items: &JsValue,
) -> Outcome<Option<Ts<Correlation>>> {
    correlate(&from_js::<Vec<_>>(items)?).as_ref().map(to_js).transpose()
}

#[wasm_bindgen(js_name = kindOfFile)]
pub fn kind_of_file(file: &[u8]) -> Outcome<Ts<FileKind>> {
    to_js(&FileKind::of(file))
}

#[wasm_bindgen(js_name = analyseCsv)]
pub fn analyse_csv(file: &[u8]) -> Outcome<Ts<Analysis>> {
    to_js(&analyse(&Rankings::from_csv(file)?))
}

/// Participants' answers files, gathered under their study.
#[wasm_bindgen]
pub struct AnswersPile(Pile);

#[wasm_bindgen]
impl AnswersPile {
    #[wasm_bindgen(constructor)]
    pub fn new(study: Ts<Study>) -> Outcome<Self> {
        Ok(Self(Pile::new(study_of(&study)?)))
    }

    /// The digest of the study that a file answers.
    #[wasm_bindgen(js_name = studyOf)]
    pub fn study_of(file: &[u8]) -> Outcome<String> {
        Ok(AnswersFile::read(file)?.study)
    }

    pub fn add(&mut self, file: &[u8]) -> Outcome<()> {
        Ok(self.0.add(AnswersFile::read(file)?)?)
    }

    pub fn results(&self, finished_only: bool) -> Outcome<Ts<Results>> {
        to_js(&self.0.records(finished_only).results())
    }

    pub fn csv(&self, table: Ts<Table>, finished_only: bool) -> Outcome<String> {
        Ok(self.0.records(finished_only).csv(from_js(&table.js_value())?))
    }

    pub fn json(&self, finished_only: bool) -> String {
        self.0.records(finished_only).json()
    }

    pub fn replay(&self, number: u32) -> Option<String> {
        self.0.replays.get(&number).cloned()
    }

    pub fn replays(&self) -> String {
        self.0.replays.iter().map(|(number, code)| replay_line(*number, code)).collect()
    }
}
