//! Storing what one participant does. Each write can be repeated without effect.

use std::sync::Arc;

use axum::http::StatusCode;
use rusqlite::{Connection, Row};

use super::studies::{CachedStudy, MAX_PARTICIPANTS, StudyCache};
use super::{ACTIVE_SECONDS, Hash, count, execute, from_json, hash, query, to_json};
use crate::server::error::{ApiError, ApiResult, require};
use crate::study::messages::{Receipt, Start};
use crate::study::{Answer, Play, PlayResult, Turn, least_used};

/// For one item in one step, this many matches that count are kept, and as many that do not.
const MAX_MATCHES: usize = 25;

/// A participant's row in the database, with their study.
pub struct Participant {
    id: i64,
    pub cached: Arc<CachedStudy>,
    pub turns: Vec<Turn>,
    answered: usize,
}

/// Whose session a request is about. Only its own token finds a participant.
#[derive(Clone)]
pub struct ParticipantKey {
    pub cache: Arc<StudyCache>,
    pub study: String,
    pub token: Hash,
}

impl ParticipantKey {
    pub fn find(&self, db: &Connection) -> ApiResult<Participant> {
        self.look_up(db)?.ok_or_else(|| ApiError::not_found("participant"))
    }

    fn look_up(&self, db: &Connection) -> ApiResult<Option<Participant>> {
        let (cached, _) = self.cache.get(db, &self.study)?;
        let sql = "SELECT id, turns, answered FROM participants WHERE study = ? AND token_hash = ?";
        let read = |row: &Row| Ok((row.get(0)?, from_json(row, 1)?, row.get(2)?));
        let found = query(db, sql, (&self.study, self.token), read)?.pop();
        Ok(found.map(|(id, turns, answered)| Participant { id, cached, turns, answered }))
    }

    /// Adds the participant, if they are new, in the order of steps that is least used.
    pub fn start(&self, db: &Connection, start: &Start) -> ApiResult<Participant> {
        if let Some(participant) = self.look_up(db)? {
            return Ok(participant);
        }
        let id = &self.study;
        let (cached, open) = self.cache.get(db, id)?;
        let CachedStudy { study, script } = &*cached;
        start.recruitment.check()?;
        require(open, StatusCode::FORBIDDEN, "this study is closed")?;
        let changed = "the study has just been changed; reload the page";
        require(start.digest == script.digest, StatusCode::CONFLICT, changed)?;
        let started = count(db, "SELECT count(*) FROM participants WHERE study = ?", [id])?;
        require(started < MAX_PARTICIPANTS, StatusCode::FORBIDDEN, "this study is full")?;
        let sql = "UPDATE invitations SET used = 1 WHERE study = ? AND code = ? AND NOT used";
        let is_invited = !study.invited_only || execute(db, sql, [id, &start.invitation])? > 0;
        let uninvited = "this study needs an invitation that has not been used; if you have started, go on in the same browser";
        require(is_invited, StatusCode::FORBIDDEN, uninvited)?;

        let sql = "SELECT arrangement FROM participants WHERE study = ? AND (finished OR seen > unixepoch() - ?)";
        let in_use = query(db, sql, (id, ACTIVE_SECONDS), |row| row.get(0))?;
        let order = least_used(script.orders(), in_use);
        let sql = "UPDATE studies SET arrivals = arrivals + 1 WHERE id = ? RETURNING arrivals";
        let number = count(db, sql, [id])?;
        let sql =
            "INSERT INTO participants (study, token_hash, number, arrangement, recruitment, turns)
             VALUES (?, ?, ?, ?, ?, ?)";
        let (recruitment, turns) = (to_json(&start.recruitment), to_json(&script.arrange(order)));
        execute(db, sql, (id, self.token, number, order, recruitment, turns))?;
        self.find(db)
    }

    pub fn withdraw(&self, db: &Connection) -> ApiResult {
        let sql = "DELETE FROM participants WHERE study = ? AND token_hash = ?";
        Ok(execute(db, sql, (&self.study, self.token)).map(drop)?)
    }
}

impl Participant {
    pub fn receipt(self, db: &Connection) -> ApiResult<Receipt> {
        let played = self.played(db)?;
        let Self { cached, turns, answered, .. } = self;
        let completion = (answered == turns.len()).then(|| cached.study.completion.clone());
        Ok(Receipt { turns, answered, played, completion })
    }

    pub fn add_play(self, db: &Connection, play: &Play, result: PlayResult) -> ApiResult<Receipt> {
        let Play { turn, position, device, fps, replay } = play;
        let PlayResult { seconds, won, counts } = result;
        self.check_reached(*turn)?;
        let sql = "INSERT INTO plays (participant, turn, position, replay_hash, device, fps, seconds, won, counts)
             VALUES (?, ?, ?, ?, ? ->> '$', ?, ?, ?, ?) ON CONFLICT DO NOTHING";
        let row =
            (self.id, turn, position, hash(replay), to_json(device), fps, seconds, won, counts);
        if execute(db, sql, row)? > 0 {
            execute(db, "INSERT INTO replays VALUES (last_insert_rowid(), ?)", [replay])?;
            let sql = "SELECT count(*) FROM plays WHERE participant = ? AND turn = ? AND position = ? AND counts = ?";
            let alike = count(db, sql, (self.id, turn, position, counts))?;
            let message = format!("at most {MAX_MATCHES} matches of an item are kept");
            require(alike <= MAX_MATCHES, StatusCode::CONFLICT, message)?;
            self.save_progress(db)?;
        }
        self.receipt(db)
    }

    pub fn add_answer(mut self, db: &Connection, turn: usize, new: &Answer) -> ApiResult<Receipt> {
        self.check_reached(turn)?;
        if turn < self.answered {
            let sql = "SELECT answer FROM answers WHERE participant = ? AND turn = ?";
            let stored = query(db, sql, (self.id, turn), |row| from_json::<Answer>(row, 0))?.pop();
            let message = "this step has another answer already";
            require(stored.as_ref() == Some(new), StatusCode::CONFLICT, message)?;
        } else {
            self.cached.script.tasks[self.turns[turn].step].check(new, &self.played(db)?)?;
            execute(db, "INSERT INTO answers VALUES (?, ?, ?)", (self.id, turn, to_json(new)))?;
            self.answered += 1;
            self.save_progress(db)?;
        }
        self.receipt(db)
    }

    fn check_reached(&self, turn: usize) -> ApiResult {
        self.turns.get(turn).ok_or_else(|| ApiError::not_found("turn"))?;
        require(turn <= self.answered, StatusCode::CONFLICT, "an earlier step has no answer yet")
    }

    /// The positions of the next turn whose matches count.
    fn played(&self, db: &Connection) -> rusqlite::Result<Vec<usize>> {
        let sql =
            "SELECT DISTINCT position FROM plays WHERE participant = ? AND turn = ? AND counts";
        query(db, sql, (self.id, self.answered), |row| row.get(0))
    }

    fn save_progress(&self, db: &Connection) -> rusqlite::Result<usize> {
        let sql =
            "UPDATE participants SET answered = ?, finished = ?, seen = unixepoch() WHERE id = ?";
        execute(db, sql, (self.answered, self.answered == self.turns.len(), self.id))
    }
}
