//! The study module: what the page calls to design, run and analyse studies and rankings.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::JsResult;
use super::json::{from_js, from_value, json_of, to_js};
use crate::study::answers_file::{self, AnswersFile};
use crate::study::leaderboard::{self, Leaderboard, Vote};
use crate::study::results::{Results, Table, replay_line};
use crate::study::session_set::{FileKind, SessionSet};
use crate::study::stats::{Analysis, Correlation, analyse, correlate};
use crate::study::templates::{self, Design};
use crate::study::{
    Answer, Completion, MAX_COMMENT_CHARS, MAX_FILE_BYTES, OpponentSetting, PlayResult, Playable,
    Rankings, Script, Study, Task, Turn,
};

/// A draft gets the same reader as a file, and so the same messages.
fn study_of(draft: &Ts<Study>) -> JsResult<Study> {
    Ok(Study::from_file(json_of(&draft.js_value())?.as_bytes())?)
}

/// The constants that the page shares with this module.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct StudyLimits {
    vote_seconds: u32,
    max_comment_chars: usize,
    max_study_bytes: usize,
    max_results_bytes: usize,
    answers_version: u32,
}

#[wasm_bindgen(js_name = readLimits)]
pub fn read_limits() -> JsResult<Ts<StudyLimits>> {
    to_js(&StudyLimits {
        vote_seconds: leaderboard::MINIMUM_SECONDS,
        max_comment_chars: MAX_COMMENT_CHARS,
        max_study_bytes: MAX_FILE_BYTES,
        max_results_bytes: answers_file::MAX_BYTES,
        answers_version: answers_file::VERSION,
    })
}

#[wasm_bindgen(js_name = readStudy)]
pub fn read_study(file: &[u8]) -> JsResult<Ts<Study>> {
    to_js(&Study::from_file(file)?)
}

#[wasm_bindgen(js_name = studyFile)]
pub fn study_file(study: Ts<Study>) -> JsResult<String> {
    Ok(study_of(&study)?.to_file())
}

#[wasm_bindgen(js_name = studyCode)]
pub fn study_code(study: Ts<Study>) -> JsResult<String> {
    Ok(study_of(&study)?.link_code()?)
}

#[wasm_bindgen(js_name = simpleTemplate)]
pub fn simple_template(
    design: Ts<Design>,
    #[wasm_bindgen(unchecked_param_type = "[playable: Playable, group: string][]")]
    playables: &JsValue,
) -> JsResult<Ts<Study>> {
    to_js(&templates::simple(from_js(design)?, &from_value::<Vec<_>>(playables)?)?)
}

/// A study that is run with no server.
#[derive(Serialize, Tsify)]
pub struct LinkedStudy {
    script: Script,
    completion: Completion,
}

#[wasm_bindgen(js_name = openStudy)]
pub fn open_study(link: &str) -> JsResult<Ts<LinkedStudy>> {
    let (script, completion) = Study::open_link(link)?;
    to_js(&LinkedStudy { script, completion })
}

/// One participant's counterbalanced order of steps.
#[derive(Serialize, Tsify)]
pub struct Arrangement {
    order: usize,
    turns: Vec<Turn>,
}

#[wasm_bindgen]
pub fn arrange(script: Ts<Script>, seed: usize) -> JsResult<Ts<Arrangement>> {
    let script: Script = from_js(script)?;
    to_js(&Arrangement { order: seed % script.orders(), turns: script.arrange(seed) })
}

#[wasm_bindgen(js_name = gameOf)]
pub fn game_of(playable: String) -> JsResult<String> {
    Ok(Playable::try_from(playable)?.game().id().into())
}

#[wasm_bindgen(js_name = defaultOpponent)]
pub fn default_opponent(game: &str) -> JsResult<Option<Ts<OpponentSetting>>> {
    crate::games::find(game).and_then(OpponentSetting::default_for).as_ref().map(to_js).transpose()
}

#[wasm_bindgen]
pub fn anonymised(playable: String) -> JsResult<String> {
    Ok(Playable::try_from(playable)?.anonymised().code().to_owned())
}

#[wasm_bindgen(js_name = checkReplay)]
pub fn check_replay(
    playable: String,
    #[wasm_bindgen(unchecked_param_type = "OpponentSetting | null")] setting: &JsValue,
    replay: &str,
    minimum_seconds: u32,
) -> JsResult<Ts<PlayResult>> {
    let playable = Playable::try_from(playable)?;
    let opponent: Option<OpponentSetting> = from_value(setting)?;
    to_js(&playable.check_replay(opponent.as_ref(), replay, minimum_seconds)?)
}

/// Throws the error that a server would answer with, if any.
#[wasm_bindgen(js_name = checkAnswer)]
pub fn check_answer(task: Ts<Task>, answer: Ts<Answer>, played: &[usize]) -> JsResult<()> {
    let checked = from_js(task)?.check(&from_js(answer)?, played);
    checked.map_err(|error| JsError::new(&error.problem))
}

#[wasm_bindgen(js_name = ownLeaderboard)]
pub fn own_leaderboard(
    #[wasm_bindgen(unchecked_param_type = "Playable[]")] playables: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Vote[]")] votes: &JsValue,
) -> JsResult<Ts<Leaderboard>> {
    to_js(&Leaderboard::of_one_voter(from_value(playables)?, &from_value::<Vec<Vote>>(votes)?)?)
}

#[wasm_bindgen(js_name = nextPair)]
pub fn next_pair(
    leaderboard: Ts<Leaderboard>,
    #[wasm_bindgen(unchecked_param_type = "Vote[]")] seen: &JsValue,
    seed: u32,
) -> JsResult<Vec<String>> {
    let leaderboard: Leaderboard = from_js(leaderboard)?;
    let pair = leaderboard.next_pair(&from_value::<Vec<Vote>>(seen)?, seed.into());
    Ok(pair.into_iter().flatten().map(|playable| playable.code().to_owned()).collect())
}

#[wasm_bindgen]
pub fn correlation(
    #[wasm_bindgen(unchecked_param_type = "[set: number, values: [number, number]][]")]
    items: &JsValue,
) -> JsResult<Option<Ts<Correlation>>> {
    correlate(&from_value::<Vec<_>>(items)?).as_ref().map(to_js).transpose()
}

#[wasm_bindgen(js_name = kindOfFile)]
pub fn kind_of_file(file: &[u8]) -> JsResult<Ts<FileKind>> {
    to_js(&FileKind::of(file))
}

#[wasm_bindgen(js_name = analyseCsv)]
pub fn analyse_csv(file: &[u8]) -> JsResult<Ts<Analysis>> {
    to_js(&analyse(&Rankings::from_csv(file)?))
}

/// Participants' answers files, gathered under their study.
#[wasm_bindgen]
pub struct AnswerFiles(SessionSet);

#[wasm_bindgen]
impl AnswerFiles {
    #[wasm_bindgen(constructor)]
    pub fn new(study: Ts<Study>) -> JsResult<Self> {
        Ok(Self(SessionSet::new(study_of(&study)?)))
    }

    /// The digest of the study that a file answers.
    #[wasm_bindgen(js_name = studyOf)]
    pub fn study_of(file: &[u8]) -> JsResult<String> {
        Ok(AnswersFile::read(file)?.study)
    }

    pub fn add(&mut self, file: &[u8]) -> JsResult<()> {
        Ok(self.0.add(AnswersFile::read(file)?)?)
    }

    pub fn results(&self, finished_only: bool) -> JsResult<Ts<Results>> {
        to_js(&self.0.records(finished_only).results())
    }

    pub fn csv(&self, table: Ts<Table>, finished_only: bool) -> JsResult<String> {
        Ok(self.0.records(finished_only).csv(from_js(table)?))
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
