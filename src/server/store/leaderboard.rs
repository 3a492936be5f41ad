//! The shared leaderboard's contenders and votes.

use std::collections::HashMap;

use axum::http::StatusCode;
use rusqlite::{Connection, TransactionBehavior};
use serde::Serialize;

use super::{Hash, count, execute, from_json, query};
use crate::games::GAMES;
use crate::server::error::{ApiError, ApiResult, require};
use crate::study::leaderboard::{IndexedVote, Leaderboard, Vote};
use crate::study::messages::Submission;
use crate::study::{MAX_ITEMS, Playable};

const MAX_SUBMISSIONS: usize = 5000;
const MAX_VOTES: usize = 500_000;

/// Gives each game's leaderboard the game's presets, if it has no contenders.
pub fn add_presets(db: &mut Connection) -> rusqlite::Result<()> {
    let db = db.transaction_with_behavior(TransactionBehavior::Immediate)?;
    for game in GAMES {
        if count(&db, "SELECT count(*) FROM contenders WHERE game = ?", [game.id()])? == 0 {
            game.presets().into_iter().try_for_each(|each| add(&db, &Playable(each)).map(drop))?;
        }
    }
    db.commit()
}

fn add(db: &Connection, playable: &Playable) -> rusqlite::Result<usize> {
    let sql =
        "INSERT INTO contenders (identity, code, game) VALUES (?, ?, ?) ON CONFLICT DO NOTHING";
    execute(db, sql, (playable.identity().cast_signed(), playable.code(), playable.game().id()))
}

/// Returns whether it is new. One that is there already, under any name, stays as it is.
pub fn submit(db: &Connection, playable: &Playable) -> ApiResult<bool> {
    let added = add(db, playable)? > 0;
    check_room(db).and(Ok(added))
}

pub fn set_hidden(db: &Connection, id: u32, hidden: bool) -> ApiResult {
    match execute(db, "UPDATE contenders SET hidden = ? WHERE id = ?", (hidden, id))? {
        0 => Err(ApiError::not_found("contender")),
        _ => check_room(db),
    }
}

fn check_room(db: &Connection) -> ApiResult {
    let overfull = "SELECT count(*) FROM
        (SELECT 1 FROM contenders GROUP BY game HAVING sum(NOT hidden) > ? OR count(*) > ?)";
    let message = format!(
        "the leaderboard is full: it shows {MAX_ITEMS}, of {MAX_SUBMISSIONS} ever submitted"
    );
    require(count(db, overfull, [MAX_ITEMS, MAX_SUBMISSIONS])? == 0, StatusCode::CONFLICT, message)
}

/// A game's contenders, newest first. Opening a code is slow, so the query drops the hidden ones.
pub fn submissions(db: &Connection, game: &str, with_hidden: bool) -> ApiResult<Vec<Submission>> {
    let sql =
        "SELECT id, json_quote(code), hidden FROM contenders WHERE game = ? AND (? OR NOT hidden)
         ORDER BY id DESC";
    Ok(query(db, sql, (game, with_hidden), |row| {
        Ok(Submission { id: row.get(0)?, playable: from_json(row, 1)?, hidden: row.get(2)? })
    })?)
}

/// A voter has one vote on each pair, so a second replaces the first.
pub fn vote(db: &Connection, token: Hash, Vote { playables: [a, b], ranks }: &Vote) -> ApiResult {
    let id_of = |playable: &Playable| -> ApiResult<u32> {
        let sql = "SELECT id FROM contenders WHERE identity = ?";
        let id = query(db, sql, [playable.identity().cast_signed()], |row| row.get(0))?.pop();
        id.ok_or_else(|| ApiError::not_found("contender"))
    };
    let full = format!("the leaderboard has its limit of {MAX_VOTES} votes");
    require(count(db, "SELECT count(*) FROM votes", [])? < MAX_VOTES, StatusCode::CONFLICT, full)?;
    execute(db, "INSERT INTO voters (token_hash) VALUES (?) ON CONFLICT DO NOTHING", [token])?;
    let sql = "REPLACE INTO votes SELECT id, ?, ?, ?, ? FROM voters WHERE token_hash = ?";
    Ok(execute(db, sql, (id_of(a)?, id_of(b)?, ranks[0], ranks[1], token)).map(drop)?)
}

/// Computes a game's leaderboard, without the hidden contenders and the votes on them.
pub fn tally(db: &Connection, game: &str) -> ApiResult<Leaderboard> {
    let shown = submissions(db, game, false)?;
    let indices: HashMap<u32, usize> = shown.iter().map(|each| each.id).zip(0..).collect();
    let sql = "SELECT voter, first, second, first_rank, second_rank FROM votes";
    let rows = query(db, sql, [], |row| <(u32, u32, u32, u32, u32)>::try_from(row))?;
    let indexed = |(voter, a, b, rank_a, rank_b)| {
        let contenders = [*indices.get(&a)?, *indices.get(&b)?];
        Some(IndexedVote { voter, contenders, ranks: [rank_a, rank_b] })
    };
    let votes: Vec<_> = rows.into_iter().filter_map(indexed).collect();
    let playables = shown.into_iter().map(|each| each.playable).collect();
    Leaderboard::tally(playables, &votes).map_err(ApiError::storage)
}

/// A game's votes, for a search to be steered by.
#[derive(Serialize)]
pub struct Preferences {
    /// The contenders' codes, by their ids.
    contenders: HashMap<u32, String>,
    /// Each has the voter's number, and the ids of the contender that won and of the one that lost.
    votes: Vec<(u32, u32, u32)>,
}

/// The latest votes, without ties and without those on hidden contenders.
pub fn preferences(db: &Connection, game: &str) -> ApiResult<Preferences> {
    const MAX_VOTES_TO_STEER: usize = 5000;
    let sql = "SELECT id, code FROM contenders WHERE game = ? AND NOT hidden";
    let contenders = query(db, sql, [game], |row| <(u32, String)>::try_from(row))?;
    let sql = "WITH shown AS (SELECT id FROM contenders WHERE game = ? AND NOT hidden)
         SELECT voter, iif(first_rank < second_rank, first, second),
             iif(first_rank < second_rank, second, first)
         FROM votes WHERE first_rank != second_rank AND first IN shown AND second IN shown
         ORDER BY rowid DESC LIMIT ?";
    let votes = query(db, sql, (game, MAX_VOTES_TO_STEER), |row| row.try_into())?;
    Ok(Preferences { contenders: contenders.into_iter().collect(), votes })
}
