//! What a participant downloads where there is no server.

use serde::{Deserialize, Serialize};

use super::arrangement::Turn;
use super::script::Script;
use super::session::{Answer, Play, Played, Recruitment, Session};
use crate::reading::{ParseError, check_size, typed_file};

pub const VERSION: u32 = 1;
pub const MAX_BYTES: usize = 20_000_000;
const MAX_PLAYS: usize = 2000;
const MAX_LABEL_CHARS: usize = 64;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct AnswersFile {
    pub version: u32,
    /// The digest of the study's script.
    pub study: String,
    /// Drawn at random.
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

    /// Holds it to the rules that a server would have. Its plays are numbered from `first_play`.
    pub fn session(&self, script: &Script, first_play: u32) -> Result<Session, ParseError> {
        if self.study != script.digest {
            return Err(ParseError::new(
                "study",
                "these answers are to another study, or another version",
            ));
        }
        if !script.fits(&self.turns) || self.answers.len() > self.turns.len() {
            return Err(ParseError::new("turns", "they do not fit the study"));
        }
        if self.plays.len() > MAX_PLAYS {
            return Err(ParseError::new("plays", format!("over the limit of {MAX_PLAYS}")));
        }
        let labels = [("participant", &self.participant), ("started", &self.started)];
        for (field, label) in labels {
            if !label.starts_with(char::is_alphanumeric) || label.len() > MAX_LABEL_CHARS {
                return Err(ParseError::new(field, "not as Solarium writes it"));
            }
        }
        self.recruitment.check()?;
        let judge = |(index, play): (usize, &Play)| {
            let Play { turn, position, device, fps, .. } = *play;
            let showing = script.judge(&self.turns, play);
            let showing = showing.map_err(|error| error.within(format!("plays[{index}]")))?;
            Ok(Played { number: first_play + index as u32, turn, position, device, fps, showing })
        };
        let plays: Vec<Played> =
            self.plays.iter().enumerate().map(judge).collect::<Result<_, ParseError>>()?;
        for (index, (answer, turn)) in self.answers.iter().zip(&self.turns).enumerate() {
            let counted = plays.iter().filter(|play| play.turn == index && play.showing.counts);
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
