//! One participant's writes. Each can be repeated without effect.

use std::sync::Arc;

use axum::http::StatusCode;
use rusqlite::{Connection, OptionalExtension, params};

use super::studies::{MAX_PARTICIPANTS, Prepared, Shelf};
use super::{ACTIVE_SECONDS, Hash, count, from_json, hash, to_json};
use crate::server::error::{ApiError, ApiResult};
use crate::study::arrangement::{Turn, least_used};
use crate::study::messages::{Receipt, Start};
use crate::study::playable::PlayResult;
use crate::study::session::{Answer, Play};

/// Of one item in one step: so many that count, and as many that do not.
const MAX_MATCHES: usize = 25;

pub struct Participant {
    id: i64,
    pub prepared: Arc<Prepared>,
    pub turns: Vec<Turn>,
    answered: usize,
}

/// Whose session a request is about. Only its own token finds a participant.
#[derive(Clone)]
pub struct Key {
    pub shelf: Arc<Shelf>,
    pub study: String,
    pub token: Hash,
}

impl Key {
    pub fn find(&self, connection: &Connection) -> ApiResult<Participant> {
        self.look_up(connection)?.ok_or_else(|| ApiError::not_found("participant"))
    }

    fn look_up(&self, connection: &Connection) -> ApiResult<Option<Participant>> {
        let (prepared, _) = self.shelf.get(connection, &self.study)?;
        let mut find = connection.prepare_cached(
            "SELECT id, turns, answered FROM participants WHERE study = ? AND token_hash = ?",
        )?;
        let found = find.query_row(params![self.study, self.token], |row| {
            Ok(Participant {
                id: row.get(0)?,
                prepared,
                turns: from_json(row, 1)?,
                answered: row.get(2)?,
            })
        });
        Ok(found.optional()?)
    }

    pub fn start(&self, connection: &Connection, start: &Start) -> ApiResult<Participant> {
        if let Some(participant) = self.look_up(connection)? {
            return Ok(participant);
        }
        let (prepared, open) = self.shelf.get(connection, &self.study)?;
        let Prepared { study, script } = &*prepared;
        let forbidden = |message| Err(ApiError::new(StatusCode::FORBIDDEN, message));
        start.recruitment.check()?;
        if !open {
            return forbidden("this study is closed");
        }
        if start.digest != script.digest {
            return Err(ApiError::conflict("the study has just been changed; reload the page"));
        }
        if count(connection, "SELECT count(*) FROM participants WHERE study = ?", [&self.study])?
            >= MAX_PARTICIPANTS
        {
            return forbidden("this study is full");
        }
        let use_up = "UPDATE invitations SET used = 1 WHERE study = ? AND code = ? AND NOT used";
        if study.invited_only && connection.execute(use_up, [&self.study, &start.invitation])? == 0
        {
            return forbidden(
                "this study needs an invitation that has not been used; if you have started, go on in the same browser",
            );
        }
        let order = least_used(script.orders(), self.orders_in_use(connection)?);
        let number = count(
            connection,
            "UPDATE studies SET arrivals = arrivals + 1 WHERE id = ? RETURNING arrivals",
            [&self.study],
        )?;
        connection.execute(
            "INSERT INTO participants (study, token_hash, number, arrangement, recruitment, turns)
             VALUES (?, ?, ?, ?, ?, ?)",
            params![
                self.study,
                self.token,
                number,
                order,
                to_json(&start.recruitment),
                to_json(&script.arrange(order))
            ],
        )?;
        self.find(connection)
    }

    fn orders_in_use(&self, connection: &Connection) -> rusqlite::Result<Vec<usize>> {
        let mut list = connection.prepare_cached(
            "SELECT arrangement FROM participants WHERE study = ? AND (finished OR seen > unixepoch() - ?)",
        )?;
        list.query_map(params![self.study, ACTIVE_SECONDS], |row| row.get(0))?.collect()
    }

    pub fn withdraw(&self, connection: &Connection) -> ApiResult {
        let delete = "DELETE FROM participants WHERE study = ? AND token_hash = ?";
        Ok(connection.execute(delete, params![self.study, self.token]).map(drop)?)
    }
}

impl Participant {
    pub fn receipt(self, connection: &Connection) -> ApiResult<Receipt> {
        let finished = self.answered == self.turns.len();
        Ok(Receipt {
            played: self.played(connection)?,
            completion: finished.then(|| self.prepared.study.completion.clone()),
            answered: self.answered,
            turns: self.turns,
        })
    }

    pub fn add_play(&self, connection: &Connection, play: &Play, showing: PlayResult) -> ApiResult {
        let Play { turn, position, device, fps, replay } = play;
        let PlayResult { seconds, won, counts } = showing;
        self.has_reached(*turn)?;
        let mut add = connection.prepare_cached(
            "INSERT INTO plays (participant, turn, position, replay_hash, device, fps, seconds, won, counts)
             VALUES (?, ?, ?, ?, ? ->> '$', ?, ?, ?, ?) ON CONFLICT DO NOTHING",
        )?;
        let row = params![
            self.id,
            turn,
            position,
            hash(replay),
            to_json(device),
            fps,
            seconds,
            won,
            counts
        ];
        if add.execute(row)? == 0 {
            return Ok(());
        }
        let mut keep =
            connection.prepare_cached("INSERT INTO replays VALUES (last_insert_rowid(), ?)")?;
        keep.execute([replay])?;
        let alike = "SELECT count(*) FROM plays WHERE participant = ? AND turn = ? AND position = ? AND counts = ?";
        if count(connection, alike, params![self.id, turn, position, counts])? > MAX_MATCHES {
            return Err(ApiError::conflict(format!(
                "at most {MAX_MATCHES} matches of an item are kept"
            )));
        }
        self.note_progress(connection)
    }

    pub fn add_answer(
        &mut self,
        connection: &Connection,
        turn: usize,
        answer: &Answer,
    ) -> ApiResult {
        self.has_reached(turn)?;
        if turn < self.answered {
            let mut find = connection
                .prepare_cached("SELECT answer FROM answers WHERE participant = ? AND turn = ?")?;
            let stored: Answer = find.query_row(params![self.id, turn], |row| from_json(row, 0))?;
            let same = stored == *answer;
            return if same {
                Ok(())
            } else {
                Err(ApiError::conflict("this step has another answer already"))
            };
        }
        self.prepared.script.tasks[self.turns[turn].step]
            .check(answer, &self.played(connection)?)?;
        let mut add = connection.prepare_cached("INSERT INTO answers VALUES (?, ?, ?)")?;
        add.execute(params![self.id, turn, to_json(answer)])?;
        self.answered += 1;
        self.note_progress(connection)
    }

    fn has_reached(&self, turn: usize) -> ApiResult {
        match turn {
            _ if turn >= self.turns.len() => Err(ApiError::not_found("turn")),
            _ if turn > self.answered => {
                Err(ApiError::conflict("an earlier step has no answer yet"))
            }
            _ => Ok(()),
        }
    }

    fn played(&self, connection: &Connection) -> rusqlite::Result<Vec<usize>> {
        let mut list = connection.prepare_cached(
            "SELECT DISTINCT position FROM plays WHERE participant = ? AND turn = ? AND counts",
        )?;
        list.query_map(params![self.id, self.answered], |row| row.get(0))?.collect()
    }

    fn note_progress(&self, connection: &Connection) -> ApiResult {
        let mut update = connection.prepare_cached(
            "UPDATE participants SET answered = ?, finished = ?, seen = unixepoch() WHERE id = ?",
        )?;
        Ok(update
            .execute(params![self.answered, self.answered == self.turns.len(), self.id])
            .map(drop)?)
    }
}
