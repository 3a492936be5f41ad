//! Reading back what a study's participants did.

use rusqlite::{Connection, Row};

use super::{ACTIVE_SECONDS, from_json, query};
use crate::server::error::{ApiError, ApiResult};
use crate::study::{CheckedPlay, PlayResult, Session};

/// A study's sessions, in the order in which they started.
pub fn all(db: &Connection, study: &str) -> ApiResult<Vec<Session>> {
    let participants = "SELECT id, 'P' || number, arrangement, turns, recruitment,
                strftime('%FT%TZ', started, 'unixepoch'), seen > unixepoch() - ?
         FROM participants WHERE study = ? ORDER BY id";
    let answers = "SELECT answer FROM answers WHERE participant = ? ORDER BY turn";
    let plays = "SELECT id, turn, position, json_quote(device), fps, seconds, won, counts
         FROM plays WHERE participant = ? ORDER BY id";
    Ok(query(db, participants, (ACTIVE_SECONDS, study), |row| {
        let id: i64 = row.get(0)?;
        Ok(Session {
            participant: row.get(1)?,
            order: row.get(2)?,
            turns: from_json(row, 3)?,
            recruitment: from_json(row, 4)?,
            started: row.get(5)?,
            active: row.get(6)?,
            answers: query(db, answers, [id], |row| from_json(row, 0))?,
            plays: query(db, plays, [id], read_play)?,
        })
    })?)
}

fn read_play(row: &Row) -> rusqlite::Result<CheckedPlay> {
    Ok(CheckedPlay {
        number: row.get(0)?,
        turn: row.get(1)?,
        position: row.get(2)?,
        device: from_json(row, 3)?,
        fps: row.get(4)?,
        result: PlayResult { seconds: row.get(5)?, won: row.get(6)?, counts: row.get(7)? },
    })
}

/// The cross joins make SQLite walk the replays in order, where it would sort them all each time.
const REPLAYS: &str =
    "SELECT play, code FROM plays CROSS JOIN participants ON participants.id = participant
                       CROSS JOIN replays ON play = plays.id WHERE study = ?";

pub fn replay(db: &Connection, study: &str, number: u32) -> ApiResult<String> {
    let sql = format!("{REPLAYS} AND plays.id = ?");
    let code = query(db, &sql, (study, number), |row| row.get(1))?.pop();
    code.ok_or_else(|| ApiError::not_found("replay"))
}

/// The next few replays after `number`, each with its own number.
pub fn replays_after(db: &Connection, study: &str, number: u32) -> ApiResult<Vec<(u32, String)>> {
    let sql = format!("{REPLAYS} AND plays.id > ? ORDER BY plays.id LIMIT 50");
    Ok(query(db, &sql, (study, number), |row| row.try_into())?)
}
