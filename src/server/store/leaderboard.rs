//! The shared leaderboard's contenders and votes.

use std::collections::HashMap;

use rusqlite::{Connection, OptionalExtension, params};

use super::{Hash, count};
use crate::games::GAMES;
use crate::server::error::{ApiError, ApiResult};
use crate::study::MAX_ITEMS;
use crate::study::leaderboard::{Board, Cast, Vote};
use crate::study::messages::Submission;
use crate::study::playable::Playable;

const MAX_SUBMISSIONS: usize = 5000;
const MAX_VOTES: usize = 500_000;

/// Gives each game's leaderboard its first contenders, if it has none.
pub fn found(connection: &mut Connection) -> rusqlite::Result<()> {
    let transaction =
        connection.transaction_with_behavior(rusqlite::TransactionBehavior::Immediate)?;
    for game in GAMES {
        if count(&transaction, "SELECT count(*) FROM contenders WHERE game = ?", [game.id()])? == 0
        {
            game.presets()
                .into_iter()
                .try_for_each(|each| add(&transaction, &Playable(each)).map(drop))?;
        }
    }
    transaction.commit()
}

fn identity(playable: &Playable) -> i64 {
    playable.identity().cast_signed()
}

fn add(connection: &Connection, playable: &Playable) -> rusqlite::Result<usize> {
    let add =
        "INSERT INTO contenders (identity, code, game) VALUES (?, ?, ?) ON CONFLICT DO NOTHING";
    connection.execute(add, params![identity(playable), playable.code(), playable.game().id()])
}

/// One that is there already, under any name and hidden or not, stays as it is.
pub fn submit(connection: &Connection, playable: &Playable) -> ApiResult<bool> {
    let added = add(connection, playable)? > 0;
    check_room(connection)?;
    Ok(added)
}

pub fn set_hidden(connection: &Connection, id: u32, hidden: bool) -> ApiResult {
    if connection.execute("UPDATE contenders SET hidden = ? WHERE id = ?", params![hidden, id])?
        == 0
    {
        return Err(ApiError::not_found("contender"));
    }
    check_room(connection)
}

fn check_room(connection: &Connection) -> ApiResult {
    let overfull = "SELECT count(*) FROM
        (SELECT 1 FROM contenders GROUP BY game HAVING sum(NOT hidden) > ? OR count(*) > ?)";
    if count(connection, overfull, [MAX_ITEMS, MAX_SUBMISSIONS])? > 0 {
        return Err(ApiError::conflict(format!(
            "the leaderboard is full: it shows {MAX_ITEMS}, of {MAX_SUBMISSIONS} ever submitted"
        )));
    }
    Ok(())
}

/// The newest first.
pub fn submissions(connection: &Connection, game: &str) -> ApiResult<Vec<Submission>> {
    contenders(connection, game, true)
}

/// Each one's code is opened, so those that are not wanted are left out in the query.
fn contenders(
    connection: &Connection,
    game: &str,
    with_hidden: bool,
) -> ApiResult<Vec<Submission>> {
    let mut list = connection.prepare_cached(
        "SELECT id, json_quote(code), hidden FROM contenders WHERE game = ? AND (? OR NOT hidden)
         ORDER BY id DESC",
    )?;
    let submissions = list.query_map(params![game, with_hidden], |row| {
        Ok(Submission { id: row.get(0)?, playable: super::from_json(row, 1)?, hidden: row.get(2)? })
    })?;
    Ok(submissions.collect::<Result<_, _>>()?)
}

/// A voter has one vote on each pair, so a second replaces the first.
pub fn vote(connection: &Connection, token: Hash, Vote { playables, ranks }: &Vote) -> ApiResult {
    let contender = |playable| -> ApiResult<u32> {
        let find = "SELECT id FROM contenders WHERE identity = ?";
        let id = connection.query_row(find, [identity(playable)], |row| row.get(0)).optional()?;
        id.ok_or_else(|| ApiError::not_found("contender"))
    };
    if count(connection, "SELECT count(*) FROM votes", [])? >= MAX_VOTES {
        return Err(ApiError::conflict(format!(
            "the leaderboard has its limit of {MAX_VOTES} votes"
        )));
    }
    connection
        .execute("INSERT INTO voters (token_hash) VALUES (?) ON CONFLICT DO NOTHING", [token])?;
    connection.execute(
        "REPLACE INTO votes SELECT id, ?, ?, ?, ? FROM voters WHERE token_hash = ?",
        params![contender(&playables[0])?, contender(&playables[1])?, ranks[0], ranks[1], token],
    )?;
    Ok(())
}

/// Without the hidden contenders, and without the votes on them.
pub fn board(connection: &Connection, game: &str) -> ApiResult<Board> {
    let shown = contenders(connection, game, false)?;
    let indices: HashMap<u32, usize> =
        shown.iter().zip(0..).map(|(each, index)| (each.id, index)).collect();
    let mut list = connection
        .prepare_cached("SELECT voter, first, second, first_rank, second_rank FROM votes")?;
    let mut votes = Vec::new();
    for row in list.query_map([], |row| <(u32, u32, u32, u32, u32)>::try_from(row))? {
        let (voter, first, second, first_rank, second_rank) = row?;
        if let (Some(&a), Some(&b)) = (indices.get(&first), indices.get(&second)) {
            votes.push(Cast { voter, contenders: [a, b], ranks: [first_rank, second_rank] });
        }
    }
    Board::tally(shown.into_iter().map(|each| each.playable).collect(), &votes)
        .map_err(ApiError::storage)
}
