//! A study's answers files, gathered into what a server would hold.

use std::collections::BTreeMap;

use serde::Serialize;

use super::answers_file::AnswersFile;
use super::rankings::folded;
use super::results::Records;
use super::{Script, Session, Study};
use crate::reading::{ParseError, decode, ensure};

/// A browser's tab has to hold all the replays in memory.
const MAX_REPLAY_BYTES: usize = 120_000_000;

/// What a researcher may drop on the results page.
#[derive(Debug, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub enum FileKind {
    Study,
    Answers,
    Rankings,
}

impl FileKind {
    /// Guesses which reader to try. That reader then says if anything is wrong.
    pub fn of(file: &[u8]) -> Self {
        match decode(file) {
            Ok(text) if text.contains("\"turns\":") => Self::Answers,
            Ok(text) if text.trim_start().starts_with('{') => Self::Study,
            _ => Self::Rankings,
        }
    }
}

/// The checked sessions of one study, one for each participant.
pub struct SessionSet {
    study: Study,
    script: Script,
    /// Sorted by start time, so that the order in which files are added does not matter.
    sessions: Vec<Session>,
    /// Each replay's code, by its number.
    pub replays: BTreeMap<u32, String>,
}

impl SessionSet {
    pub fn new(study: Study) -> Self {
        Self { script: study.script(), study, sessions: Vec::new(), replays: BTreeMap::new() }
    }

    /// Of two files from one participant, the one that got further stays.
    pub fn add(&mut self, file: AnswersFile) -> Result<(), ParseError> {
        let first_play = self.replays.last_key_value().map_or(1, |(last, _)| last + 1);
        let session = file.session(&self.script, first_play)?;
        let replays = self.replays.values().chain(file.plays.iter().map(|play| &play.replay));
        let fits = replays.map(String::len).sum::<usize>() <= MAX_REPLAY_BYTES;
        ensure!(fits, "", "the files' replays are over the limit of 120 MB together");
        let extent = |session: &Session| (session.answers.len(), session.plays.len());
        let same = |other: &Session| folded(&other.participant) == folded(&session.participant);
        if let Some(index) = self.sessions.iter().position(same) {
            if extent(&self.sessions[index]) >= extent(&session) {
                return Ok(());
            }
            for play in self.sessions.remove(index).plays {
                self.replays.remove(&play.number);
            }
        }
        self.replays.extend((first_play..).zip(file.plays.into_iter().map(|play| play.replay)));
        self.sessions.push(session);
        self.sessions
            .sort_by(|a, b| a.started.cmp(&b.started).then(a.participant.cmp(&b.participant)));
        Ok(())
    }

    pub fn records(&self, finished_only: bool) -> Records<'_> {
        Records::new(&self.study, &self.sessions, finished_only)
    }
}
