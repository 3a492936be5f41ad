//! Reading back what a study's participants did.

use rusqlite::{Connection, OptionalExtension, Row, params};

use super::{ACTIVE_SECONDS, from_json};
use crate::server::error::{ApiError, ApiResult};
use crate::study::playable::PlayResult;
use crate::study::session::{Played, Session};

/// In the order in which they started.
pub fn all(connection: &Connection, study: &str) -> ApiResult<Vec<Session>> {
    let mut participants = connection.prepare_cached(
        "SELECT id, 'P' || number, arrangement, turns, recruitment,
                strftime('%FT%TZ', started, 'unixepoch'), seen > unixepoch() - ?
         FROM participants WHERE study = ? ORDER BY id",
    )?;
    let mut answers = connection
        .prepare_cached("SELECT answer FROM answers WHERE participant = ? ORDER BY turn")?;
    let mut plays = connection.prepare_cached(
        "SELECT id, turn, position, json_quote(device), fps, seconds, won, counts
         FROM plays WHERE participant = ? ORDER BY id",
    )?;
    let sessions = participants.query_map(params![ACTIVE_SECONDS, study], |row| {
        let id: i64 = row.get(0)?;
        Ok(Session {
            participant: row.get(1)?,
            order: row.get(2)?,
            turns: from_json(row, 3)?,
            recruitment: from_json(row, 4)?,
            started: row.get(5)?,
            active: row.get(6)?,
            answers: answers.query_map([id], |row| from_json(row, 0))?.collect::<Result<_, _>>()?,
            plays: plays.query_map([id], played)?.collect::<Result<_, _>>()?,
        })
    })?;
    Ok(sessions.collect::<Result<_, _>>()?)
}

fn played(row: &Row) -> rusqlite::Result<Played> {
    Ok(Played {
        number: row.get(0)?,
        turn: row.get(1)?,
        position: row.get(2)?,
        device: from_json(row, 3)?,
        fps: row.get(4)?,
        showing: PlayResult { seconds: row.get(5)?, won: row.get(6)?, counts: row.get(7)? },
    })
}

/// The cross joins make SQLite walk the replays in order, where it would sort them all each time.
const REPLAYS: &str =
    "SELECT play, code FROM plays CROSS JOIN participants ON participants.id = participant
                       CROSS JOIN replays ON play = plays.id WHERE study = ?";

pub fn replay(connection: &Connection, study: &str, number: u32) -> ApiResult<String> {
    let sql = format!("{REPLAYS} AND plays.id = ?");
    let code = connection.query_row(&sql, params![study, number], |row| row.get(1)).optional()?;
    code.ok_or_else(|| ApiError::not_found("replay"))
}

/// The next few, each with its number.
pub fn replays_after(
    connection: &Connection,
    study: &str,
    number: u32,
) -> ApiResult<Vec<(u32, String)>> {
    let mut list = connection
        .prepare_cached(&format!("{REPLAYS} AND plays.id > ? ORDER BY plays.id LIMIT 50"))?;
    Ok(list.query_map(params![study, number], |row| row.try_into())?.collect::<Result<_, _>>()?)
}
