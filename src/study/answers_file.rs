//! The file of answers that a participant downloads when a study runs without a server.

use serde::{Deserialize, Serialize};

use super::{Answer, CheckedPlay, Play, Recruitment, Script, Session, Turn};
use crate::reading::{ParseError, check_size, ensure, typed_file};

pub const VERSION: u32 = 1;
pub const MAX_BYTES: usize = 20_000_000;
const MAX_PLAYS: usize = 2000;
const MAX_LABEL_CHARS: usize = 64;

/// One participant's session, with its replays, before it has been checked.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct AnswersFile {
    pub version: u32,
    /// The digest of the study's script.
    pub study: String,
    /// A random id.
    pub participant: String,
    pub order: usize,
    pub turns: Vec<Turn>,
    pub recruitment: Recruitment,
    pub started: String,
    pub answers: Vec<Answer>,
    pub plays: Vec<Play>,
}

impl AnswersFile {
    pub fn read(bytes: &[u8]) -> Result<Self, ParseError> {
        check_size(bytes, MAX_BYTES, "answers")?;
        typed_file(bytes, VERSION)
    }

    /// Checks the file by the same rules as a server. Its plays are numbered from `first_play`.
    pub fn session(&self, script: &Script, first_play: u32) -> Result<Session, ParseError> {
        let is_same_study = self.study == script.digest;
        ensure!(is_same_study, "study", "these answers are to another study, or another version");
        let fits = script.fits(&self.turns) && self.answers.len() <= self.turns.len();
        ensure!(fits, "turns", "they do not fit the study");
        ensure!(self.plays.len() <= MAX_PLAYS, "plays", "over the limit of {MAX_PLAYS}");
        for (field, label) in [("participant", &self.participant), ("started", &self.started)] {
            let valid = label.starts_with(char::is_alphanumeric) && label.len() <= MAX_LABEL_CHARS;
            ensure!(valid, field, "not as Solarium writes it");
        }
        self.recruitment.check()?;
        let mut plays = Vec::new();
        for (index, play) in self.plays.iter().enumerate() {
            let Play { turn, position, device, fps, .. } = *play;
            let result = script.check_play(&self.turns, play);
            let result = result.map_err(|error| error.within(format!("plays[{index}]")))?;
            let number = first_play + index as u32;
            plays.push(CheckedPlay { number, turn, position, device, fps, result });
        }
        for (index, (answer, turn)) in self.answers.iter().zip(&self.turns).enumerate() {
            let counted = plays.iter().filter(|play| play.turn == index && play.result.counts);
            let positions: Vec<usize> = counted.map(|play| play.position).collect();
            let checked = script.tasks[turn.step].check(answer, &positions);
            checked.map_err(|error| error.within(format!("answers[{index}]")))?;
        }
        Ok(Session {
            participant: self.participant.clone(),
            order: self.order,
            turns: self.turns.clone(),
            recruitment: self.recruitment.clone(),
            started: self.started.clone(),
            active: false,
            answers: self.answers.clone(),
            plays,
        })
    }
}
