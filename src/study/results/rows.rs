//! Sessions unblinded, as rows of one observation each. Turns and positions count from 1.

use std::collections::HashSet;

use serde::Serialize;

use crate::study::{Answer, CheckedPlay, InputDevice, Item, Question, Session, Step, Study, Turn};

/// A study and its sessions, from which all results and tables are made.
pub struct Records<'a> {
    pub(super) study: &'a Study,
    pub(super) all_sessions: &'a [Session],
    finished_only: bool,
    /// Each step's [`Study::blind_items`].
    blind_items: Vec<Vec<&'a Item>>,
}

#[derive(Default, Serialize)]
pub struct ParticipantRow<'a> {
    participant: &'a str,
    started: &'a str,
    order: usize,
    answered: usize,
    finished: bool,
    prolific_pid: &'a str,
    study_id: &'a str,
    session_id: &'a str,
    /// Whether somebody before them came with the same recruiting id.
    pub repeated: bool,
}

#[derive(Default, Serialize)]
pub struct StepRow<'a> {
    participant: &'a str,
    task: &'a str,
    turn: usize,
    seconds: u32,
}

#[derive(Default, Serialize)]
pub struct RankingRow<'a> {
    pub participant: &'a str,
    pub task: &'a str,
    pub item: &'a str,
    pub group: &'a str,
    pub rank: u32,
    pub position: usize,
    turn: usize,
}

/// A reply to a question. The item, group and position are empty unless it is a rating.
#[derive(Default, Serialize)]
pub struct ReplyRow<'a> {
    pub participant: &'a str,
    pub task: &'a str,
    pub item: &'a str,
    group: &'a str,
    position: Option<usize>,
    pub question: &'a str,
    pub reply: &'a str,
}

#[derive(Default, Serialize)]
pub struct CommentRow<'a> {
    pub participant: &'a str,
    pub task: &'a str,
    pub item: &'a str,
    pub comment: &'a str,
}

#[derive(Default, Serialize)]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct MatchRow {
    participant: String,
    task: String,
    item: String,
    position: usize,
    /// The number of its replay among the study's.
    replay: u32,
    device: InputDevice,
    fps: u16,
    seconds: f64,
    won: Option<bool>,
    counts: bool,
}

/// A turn that was answered.
struct Answered<'a> {
    participant: &'a str,
    number: usize,
    turn: &'a Turn,
    step: &'a Step,
    answer: &'a Answer,
}

impl<'a> Records<'a> {
    /// With `finished_only`, the others appear only among the participants and the drop-outs.
    pub fn new(study: &'a Study, all_sessions: &'a [Session], finished_only: bool) -> Self {
        let blind_items = study.steps.iter().map(|step| study.blind_items(step)).collect();
        Self { study, all_sessions, finished_only, blind_items }
    }

    pub(super) fn sessions(&self) -> impl Iterator<Item = &'a Session> {
        self.all_sessions.iter().filter(|session| !self.finished_only || session.is_finished())
    }

    /// Each question once, though several steps may ask it.
    pub(super) fn questions(&self) -> Vec<&'a Question> {
        let mut questions: Vec<&Question> = Vec::new();
        for question in self.study.steps.iter().flat_map(|step| &step.questions) {
            if questions.iter().all(|earlier| earlier.id != question.id) {
                questions.push(question);
            }
        }
        questions
    }

    pub(super) fn participants(&self) -> impl Iterator<Item = ParticipantRow<'a>> {
        let mut recruited = HashSet::new();
        self.all_sessions.iter().map(move |session| ParticipantRow {
            participant: &session.participant,
            started: &session.started,
            order: session.order,
            answered: session.answers.len(),
            finished: session.is_finished(),
            prolific_pid: &session.recruitment.prolific_pid,
            study_id: &session.recruitment.study_id,
            session_id: &session.recruitment.session_id,
            repeated: !session.recruitment.prolific_pid.is_empty()
                && !recruited.insert(&session.recruitment.prolific_pid),
        })
    }

    pub(super) fn steps(&self) -> impl Iterator<Item = StepRow<'a>> {
        self.answered().map(|Answered { participant, number, step, answer, .. }| StepRow {
            participant,
            task: &step.id,
            turn: number,
            seconds: answer.seconds,
        })
    }

    pub(super) fn rankings(&self) -> impl Iterator<Item = RankingRow<'a>> {
        self.answered().flat_map(move |Answered { participant, number, turn, step, answer }| {
            let ranked = self.items(turn).zip(&answer.ranks).zip(1..);
            ranked.map(move |((item, &rank), position)| RankingRow {
                participant,
                task: &step.id,
                item: &item.id,
                group: &item.group,
                rank,
                position,
                turn: number,
            })
        })
    }

    pub(super) fn replies(&self) -> impl Iterator<Item = ReplyRow<'a>> {
        self.answered().flat_map(move |Answered { participant, turn, step, answer, .. }| {
            answer.replies.iter().enumerate().flat_map(move |(index, replies)| {
                let item = self.items(turn).nth(index);
                let given =
                    step.questions.iter().zip(replies).filter(|(_, reply)| !reply.is_empty());
                given.map(move |(question, reply)| ReplyRow {
                    participant,
                    task: &step.id,
                    item: item.map_or("", |item| &item.id),
                    group: item.map_or("", |item| &item.group),
                    position: item.map(|_| index + 1),
                    question: &question.id,
                    reply,
                })
            })
        })
    }

    pub(super) fn comments(&self) -> impl Iterator<Item = CommentRow<'a>> {
        self.answered().flat_map(move |Answered { participant, turn, step, answer, .. }| {
            let given = self.items(turn).zip(&answer.comments).filter(|(_, text)| !text.is_empty());
            given.map(move |(item, comment)| CommentRow {
                participant,
                task: &step.id,
                item: &item.id,
                comment,
            })
        })
    }

    pub(super) fn matches(&self) -> impl Iterator<Item = MatchRow> {
        let plays = self.sessions().flat_map(|s| s.plays.iter().map(move |play| (s, play)));
        plays.map(|(session, &CheckedPlay { number, turn, position, device, fps, result })| {
            let Turn { step, playables } = &session.turns[turn];
            MatchRow {
                participant: session.participant.clone(),
                task: self.study.steps[*step].id.clone(),
                item: self.blind_items[*step][playables[position]].id.clone(),
                position: position + 1,
                replay: number,
                device,
                fps,
                seconds: (result.seconds * 100.0).round() / 100.0,
                won: result.won,
                counts: result.counts,
            }
        })
    }

    fn answered(&self) -> impl Iterator<Item = Answered<'a>> {
        self.sessions().flat_map(|session| {
            session.turns.iter().zip(&session.answers).zip(1..).map(|((turn, answer), number)| {
                let step = &self.study.steps[turn.step];
                Answered { participant: &session.participant, number, turn, step, answer }
            })
        })
    }

    /// A turn's items, in the order in which they were played.
    fn items(&self, turn: &'a Turn) -> impl Iterator<Item = &'a Item> {
        turn.playables.iter().map(|&index| self.blind_items[turn.step][index])
    }
}
