//! Studies and their invitations.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, PoisonError};

use rusqlite::{Connection, OptionalExtension, params};

use super::count;
use crate::entropy::fresh_token;
use crate::server::error::{ApiError, ApiResult};
use crate::study::definition::Study;
use crate::study::messages::{Invitation, Listing};
use crate::study::script::Script;

const MAX_STUDIES: usize = 1000;
pub const MAX_PARTICIPANTS: usize = 10_000;

pub struct Prepared {
    pub study: Study,
    pub script: Script,
}

/// Studies as read from their files, by revision: reading one takes longer than storing an answer.
#[derive(Default)]
pub struct Shelf(Mutex<HashMap<i64, Arc<Prepared>>>);

impl Shelf {
    const ROOM: usize = 32;

    /// The study, and whether it takes new participants.
    pub fn get(&self, connection: &Connection, id: &str) -> ApiResult<(Arc<Prepared>, bool)> {
        let mut find =
            connection.prepare_cached("SELECT revision, open FROM studies WHERE id = ?")?;
        let found = find.query_row([id], |row| Ok((row.get(0)?, row.get(1)?))).optional()?;
        let (revision, open) = found.ok_or_else(|| ApiError::not_found("study"))?;
        let mut shelf = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(prepared) = shelf.get(&revision) {
            return Ok((prepared.clone(), open));
        }
        let file: String =
            connection
                .query_row("SELECT definition FROM studies WHERE id = ?", [id], |row| row.get(0))?;
        let study = Study::from_file(file.as_bytes()).map_err(ApiError::storage)?;
        let prepared = Arc::new(Prepared { script: study.script(), study });
        if shelf.len() == Self::ROOM {
            shelf.clear();
        }
        shelf.insert(revision, prepared.clone());
        Ok((prepared, open))
    }
}

/// A study as it will be stored. It is read apart from [`put`], to spare the one writer.
pub struct Draft {
    title: String,
    file: String,
}

impl Draft {
    pub fn read(bytes: &[u8]) -> ApiResult<Self> {
        let file = super::to_json(&Study::from_file(bytes)?);
        // What is stored has to read back, and spelling out its defaults may have made it too long.
        Ok(Self { title: Study::from_file(file.as_bytes())?.title, file })
    }
}

pub fn put(connection: &Connection, id: &str, Draft { title, file }: &Draft) -> ApiResult {
    if count(
        connection,
        "SELECT count(*) FROM studies WHERE id = ? AND definition = ?",
        [id, file],
    )? > 0
    {
        return Ok(());
    }
    if count(connection, "SELECT count(*) FROM participants WHERE study = ?", [id])? > 0 {
        return Err(ApiError::conflict(
            "people have started this study, so it cannot change; make a copy",
        ));
    }
    if count(connection, "SELECT count(*) FROM studies WHERE id != ?", [id])? >= MAX_STUDIES {
        return Err(ApiError::conflict(format!("a server holds at most {MAX_STUDIES} studies")));
    }
    connection.execute(
        "INSERT INTO studies (id, title, definition, revision) VALUES (?1, ?2, ?3, random())
         ON CONFLICT (id) DO UPDATE SET title = ?2, definition = ?3, revision = random()",
        [id, title, file],
    )?;
    Ok(())
}

pub fn set_open(connection: &Connection, id: &str, open: bool) -> ApiResult {
    match connection.execute("UPDATE studies SET open = ? WHERE id = ?", params![open, id])? {
        0 => Err(ApiError::not_found("study")),
        _ => Ok(()),
    }
}

pub fn delete(connection: &Connection, id: &str) -> ApiResult {
    Ok(connection.execute("DELETE FROM studies WHERE id = ?", [id]).map(drop)?)
}

/// One study's, or all of them, the newest first.
pub fn listings(connection: &Connection, id: Option<&str>) -> ApiResult<Vec<Listing>> {
    let mut list = connection.prepare_cached(
        "SELECT s.id, title, open, count(p.id), coalesce(sum(finished), 0), arrivals - count(p.id)
         FROM studies s LEFT JOIN participants p ON p.study = s.id
         WHERE ?1 IS NULL OR s.id = ?1 GROUP BY s.id ORDER BY s.rowid DESC",
    )?;
    let listings = list.query_map([id], |row| {
        let (id, title, open, started, finished, withdrawn) = row.try_into()?;
        Ok(Listing { id, title, open, started, finished, withdrawn })
    })?;
    Ok(listings.collect::<Result<_, _>>()?)
}

pub fn invitations(connection: &Connection, id: &str) -> ApiResult<Vec<Invitation>> {
    let mut list = connection
        .prepare_cached("SELECT code, used FROM invitations WHERE study = ? ORDER BY rowid")?;
    let invitations =
        list.query_map([id], |row| Ok(Invitation { code: row.get(0)?, used: row.get(1)? }))?;
    Ok(invitations.collect::<Result<_, _>>()?)
}

/// Makes invitations until there are `total`, so that asking twice makes no more.
pub fn invite(connection: &Connection, id: &str, total: usize) -> ApiResult {
    if total > MAX_PARTICIPANTS {
        return Err(ApiError::conflict(format!(
            "a study has at most {MAX_PARTICIPANTS} invitations"
        )));
    }
    if count(connection, "SELECT count(*) FROM studies WHERE id = ?", [id])? == 0 {
        return Err(ApiError::not_found("study"));
    }
    let mut add =
        connection.prepare_cached("INSERT INTO invitations (study, code) VALUES (?, ?)")?;
    for _ in count(connection, "SELECT count(*) FROM invitations WHERE study = ?", [id])?..total {
        add.execute([id, &fresh_token().map_err(ApiError::storage)?])?;
    }
    Ok(())
}
