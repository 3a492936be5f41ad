//! What a participant plays and answers, and when that is good enough to keep.

use serde::{Deserialize, Serialize};

use super::arrangement::Turn;
use super::definition::{Question, StepKind};
use super::playable::PlayResult;
use super::script::{Script, Task};
use crate::reading::ParseError;

pub const MAX_COMMENT_CHARS: usize = 2000;
const MAX_RECRUITMENT_CHARS: usize = 200;

/// Each list goes by the position in which the items were played.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct Answer {
    /// One more than the number of items that were enjoyed more. Empty where nothing is ranked.
    pub ranks: Vec<u32>,
    /// A reply to each question, empty if skipped: one list, or one for each item that is rated.
    pub replies: Vec<Vec<String>>,
    /// Empty where none are asked for.
    pub comments: Vec<String>,
    /// Spent on the step.
    pub seconds: u32,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub enum InputDevice {
    #[default]
    Keyboard,
    Touch,
    Gamepad,
}

/// A match, as the participant's page tells of it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct Play {
    pub turn: usize,
    pub position: usize,
    pub device: InputDevice,
    /// Frames drawn each second while it ran.
    pub fps: u16,
    /// Its link's code.
    pub replay: String,
}

/// A match that has been checked, without its replay.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Played {
    /// Where its replay is kept.
    pub number: u32,
    pub turn: usize,
    pub position: usize,
    pub device: InputDevice,
    pub fps: u16,
    pub showing: PlayResult,
}

/// What a recruiting site put in the link. Any of it may be empty.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", default, deny_unknown_fields)]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct Recruitment {
    pub prolific_pid: String,
    pub study_id: String,
    pub session_id: String,
}

impl Recruitment {
    pub fn check(&self) -> Result<(), ParseError> {
        [&self.prolific_pid, &self.study_id, &self.session_id]
            .into_iter()
            .try_for_each(|text| within("recruitment", text, MAX_RECRUITMENT_CHARS))
    }
}

/// All that one participant did.
#[derive(Clone, Debug, PartialEq)]
pub struct Session {
    pub participant: String,
    pub order: usize,
    pub turns: Vec<Turn>,
    pub recruitment: Recruitment,
    /// In ISO 8601.
    pub started: String,
    /// Whether it was heard from lately, and so is not yet a drop-out.
    pub active: bool,
    /// To the first so many turns.
    pub answers: Vec<Answer>,
    pub plays: Vec<Played>,
}

impl Session {
    pub fn is_finished(&self) -> bool {
        self.answers.len() == self.turns.len()
    }
}

impl Script {
    pub fn judge(&self, turns: &[Turn], play: &Play) -> Result<PlayResult, ParseError> {
        let turn =
            turns.get(play.turn).ok_or_else(|| ParseError::new("turn", "there is no such turn"))?;
        let task = &self.tasks[turn.step];
        let Some(&index) = turn.playables.get(play.position) else {
            return Err(ParseError::new("position", "nothing is played there"));
        };
        task.playables[index].watch(task.setting.as_ref(), &play.replay, self.minimum_seconds)
    }
}

impl Task {
    /// `played` has the positions of the matches that count.
    pub fn check(&self, answer: &Answer, played: &[usize]) -> Result<(), ParseError> {
        let items = self.playables.len();
        if (0..items).any(|position| !played.contains(&position)) {
            return Err(ParseError::new("", "an answer counts only after every item was played"));
        }
        let reply_lists = match self.kind {
            StepKind::Questions => 1,
            StepKind::Rating => items,
            _ => 0,
        };
        count("ranks", &answer.ranks, if self.kind.is_ranked() { items } else { 0 })?;
        count("replies", &answer.replies, reply_lists)?;
        count("comments", &answer.comments, if self.comments { items } else { 0 })?;
        check_ranks(&answer.ranks, self.ties)?;
        for (replies, number) in answer.replies.iter().zip(1..) {
            let about = if reply_lists > 1 {
                format!(" for number {number} of {reply_lists}")
            } else {
                String::new()
            };
            count("replies", replies, self.questions.len())?;
            self.questions
                .iter()
                .zip(replies)
                .try_for_each(|(q, reply)| check_reply(q, reply, &about))?;
        }
        answer.comments.iter().try_for_each(|text| within("comments", text, MAX_COMMENT_CHARS))
    }
}

pub fn check_ranks(ranks: &[u32], ties: bool) -> Result<(), ParseError> {
    for &rank in ranks {
        let ahead = ranks.iter().filter(|&&other| other < rank).count();
        if rank as usize != ahead + 1 {
            return Err(ParseError::new(
                "ranks",
                "each is one more than the number of items ahead",
            ));
        }
        if !ties && ranks.iter().filter(|&&other| other == rank).count() > 1 {
            return Err(ParseError::new("ranks", "this step allows no ties"));
        }
    }
    Ok(())
}

fn check_reply(question: &Question, reply: &String, about: &str) -> Result<(), ParseError> {
    let refuse = |problem| {
        Err(ParseError::new("replies", format!("\"{}\" {problem}{about}", question.text)))
    };
    match question.form.options() {
        _ if reply.is_empty() && question.optional => Ok(()),
        _ if reply.trim().is_empty() && !question.optional => refuse("needs a reply"),
        Some(options) if !options.contains(reply) => refuse("has no such option"),
        _ => within("replies", reply, MAX_COMMENT_CHARS),
    }
}

fn count<T>(field: &str, list: &[T], wanted: usize) -> Result<(), ParseError> {
    match list.len() {
        given if given == wanted => Ok(()),
        given => {
            Err(ParseError::new(field, format!("must be a list of {wanted}, but has {given}")))
        }
    }
}

fn within(field: &str, text: &str, most_chars: usize) -> Result<(), ParseError> {
    if text.chars().count() > most_chars {
        return Err(ParseError::new(field, format!("over the limit of {most_chars} characters")));
    }
    Ok(())
}
