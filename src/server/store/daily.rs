//! The scores of the daily challenges.

use axum::http::StatusCode;
use rusqlite::Connection;
use serde::Serialize;

use super::{Hash, count, execute, query};
use crate::game::DailyResult;
use crate::server::error::{ApiError, ApiResult, require};

const MAX_SCORES_A_DAY: usize = 20_000;
const MAX_SHOWN: usize = 50;

/// One player's best result of a day.
#[derive(Serialize)]
pub struct Score {
    id: u32,
    place: usize,
    name: String,
    code: String,
    wins: u8,
    losses: u8,
    ticks: u32,
    /// Whether it is the asker's.
    own: bool,
}

/// A day's best scores, and the asker's own if that is not among them.
#[derive(Serialize)]
pub struct Board {
    players: usize,
    scores: Vec<Score>,
}

/// Sending one's own score again changes only its name.
pub fn add(
    db: &Connection,
    game: &str,
    token: Hash,
    name: &str,
    result: &DailyResult,
) -> ApiResult {
    let DailyResult { day, salt, code, wins, losses, ticks, .. } = result;
    let sql =
        "INSERT INTO daily_scores (game, day, salt, token_hash, name, code, wins, losses, ticks)
         VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO UPDATE SET name = excluded.name
         WHERE token_hash = excluded.token_hash AND code = excluded.code";
    let row = (game, day, salt.cast_signed(), token, name, code, wins, losses, ticks);
    require(execute(db, sql, row)? > 0, StatusCode::CONFLICT, "this run has been sent before")?;
    let all =
        count(db, "SELECT count(*) FROM daily_scores WHERE game = ? AND day = ?", (game, day))?;
    let full = format!("the board has its limit of {MAX_SCORES_A_DAY} scores for the day");
    require(all <= MAX_SCORES_A_DAY, StatusCode::CONFLICT, full)
}

/// A player with a hidden score is left out for the whole day, or the next would show the same name.
pub fn board(db: &Connection, game: &str, day: u32, asker: Option<Hash>) -> ApiResult<Board> {
    let sql = "WITH tries AS (
            SELECT *, max(hidden) OVER (PARTITION BY token_hash) AS is_out, row_number() OVER
                (PARTITION BY token_hash ORDER BY wins DESC, losses, ticks, id) AS try
            FROM daily_scores WHERE game = ?1 AND day = ?2),
        placed AS (
            SELECT *, count(*) OVER () AS players,
                row_number() OVER (ORDER BY wins DESC, losses, ticks, id) AS place
            FROM tries WHERE try = 1 AND NOT is_out)
        SELECT players, id, place, name, code, wins, losses, ticks, token_hash IS ?3 FROM placed
        WHERE place <= ?4 OR token_hash IS ?3 ORDER BY place";
    let rows = query(db, sql, (game, day, asker, MAX_SHOWN), |row| {
        let (players, id, place, name, code, wins, losses, ticks, own) = row.try_into()?;
        Ok((players, Score { id, place, name, code, wins, losses, ticks, own }))
    })?;
    let players = rows.first().map_or(0, |(players, _)| *players);
    Ok(Board { players, scores: rows.into_iter().map(|(_, score)| score).collect() })
}

pub fn set_hidden(db: &Connection, id: u32, hidden: bool) -> ApiResult {
    match execute(db, "UPDATE daily_scores SET hidden = ? WHERE id = ?", (hidden, id))? {
        0 => Err(ApiError::not_found("score")),
        _ => Ok(()),
    }
}
