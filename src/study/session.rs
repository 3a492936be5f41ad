//! What a participant plays and answers, and the checks that both must pass.

use serde::{Deserialize, Serialize};

use super::{PlayResult, Question, Script, StepKind, Task, Turn};
use crate::reading::{ParseError, bail, ensure};

pub const MAX_COMMENT_CHARS: usize = 2000;
const MAX_RECRUITMENT_CHARS: usize = 200;

/// A participant's answer to one step. Each list is in the order in which the items were played.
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
    /// The time spent on the step.
    pub seconds: u32,
}

/// What a participant played with.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub enum InputDevice {
    #[default]
    Keyboard,
    Touch,
    Gamepad,
}

/// A match, as the participant's page reports it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct Play {
    pub turn: usize,
    pub position: usize,
    pub device: InputDevice,
    /// Frames drawn each second while it ran.
    pub fps: u16,
    /// The code of the replay's link.
    pub replay: String,
}

/// A match that has been checked, without its replay.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CheckedPlay {
    /// The number of its replay among the study's.
    pub number: u32,
    pub turn: usize,
    pub position: usize,
    pub device: InputDevice,
    pub fps: u16,
    pub result: PlayResult,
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
        let ids = [&self.prolific_pid, &self.study_id, &self.session_id];
        ids.iter().try_for_each(|id| check_length("recruitment", id, MAX_RECRUITMENT_CHARS))
    }
}

/// All that one participant did.
#[derive(Clone, Debug, PartialEq)]
pub struct Session {
    pub participant: String,
    pub order: usize,
    pub turns: Vec<Turn>,
    pub recruitment: Recruitment,
    /// The time of starting, in ISO 8601.
    pub started: String,
    /// Whether it was heard from lately, and so is not yet a drop-out.
    pub active: bool,
    /// The answers to the turns so far.
    pub answers: Vec<Answer>,
    pub plays: Vec<CheckedPlay>,
}

impl Session {
    pub fn is_finished(&self) -> bool {
        self.answers.len() == self.turns.len()
    }
}

impl Script {
    pub fn check_play(&self, turns: &[Turn], play: &Play) -> Result<PlayResult, ParseError> {
        let Some(turn) = turns.get(play.turn) else { bail!("turn", "there is no such turn") };
        let Some(&index) = turn.playables.get(play.position) else {
            bail!("position", "nothing is played there")
        };
        let Task { playables, setting, .. } = &self.tasks[turn.step];
        playables[index].check_replay(setting.as_ref(), &play.replay, self.minimum_seconds)
    }
}

impl Task {
    /// Checks an answer. `played` has the positions of the matches that count.
    pub fn check(&self, answer: &Answer, played: &[usize]) -> Result<(), ParseError> {
        let items = self.playables.len();
        let played_all = (0..items).all(|position| played.contains(&position));
        ensure!(played_all, "", "an answer counts only after every item was played");
        let reply_lists = match self.kind {
            StepKind::Questions => 1,
            StepKind::Rating => items,
            _ => 0,
        };
        check_count("ranks", &answer.ranks, if self.kind.is_ranked() { items } else { 0 })?;
        check_count("replies", &answer.replies, reply_lists)?;
        check_count("comments", &answer.comments, if self.comments { items } else { 0 })?;
        check_ranks(&answer.ranks, self.ties)?;
        for (replies, number) in answer.replies.iter().zip(1..) {
            let about = (reply_lists > 1).then(|| format!(" for number {number} of {reply_lists}"));
            check_count("replies", replies, self.questions.len())?;
            for (question, reply) in self.questions.iter().zip(replies) {
                check_reply(question, reply, about.as_deref().unwrap_or(""))?;
            }
        }
        answer.comments.iter().try_for_each(|c| check_length("comments", c, MAX_COMMENT_CHARS))
    }
}

pub fn check_ranks(ranks: &[u32], ties: bool) -> Result<(), ParseError> {
    for &rank in ranks {
        let ahead = ranks.iter().filter(|&&other| other < rank).count();
        let is_possible = rank as usize == ahead + 1;
        ensure!(is_possible, "ranks", "each is one more than the number of items ahead");
        let is_allowed = ties || ranks.iter().filter(|&&other| other == rank).count() == 1;
        ensure!(is_allowed, "ranks", "this step allows no ties");
    }
    Ok(())
}

fn check_reply(question: &Question, reply: &String, about: &str) -> Result<(), ParseError> {
    let Question { text, optional, form, .. } = question;
    if reply.is_empty() && *optional {
        return Ok(());
    }
    let is_given = *optional || !reply.trim().is_empty();
    ensure!(is_given, "replies", "\"{text}\" needs a reply{about}");
    let is_allowed = form.options().is_none_or(|options| options.contains(reply));
    ensure!(is_allowed, "replies", "\"{text}\" has no such option{about}");
    check_length("replies", reply, MAX_COMMENT_CHARS)
}

fn check_count<T>(field: &str, list: &[T], wanted: usize) -> Result<(), ParseError> {
    ensure!(list.len() == wanted, field, "must be a list of {wanted}, but has {}", list.len());
    Ok(())
}

fn check_length(field: &str, text: &str, max_chars: usize) -> Result<(), ParseError> {
    ensure!(text.chars().count() <= max_chars, field, "over the limit of {max_chars} characters");
    Ok(())
}
