//! Studies and their invitations.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, PoisonError};

use axum::http::StatusCode;
use rusqlite::Connection;

use super::{count, execute, query};
use crate::entropy::fresh_token;
use crate::server::error::{ApiError, ApiResult, require};
use crate::study::messages::{Invitation, Listing};
use crate::study::{Script, Study};

const MAX_STUDIES: usize = 1000;
pub const MAX_PARTICIPANTS: usize = 10_000;

/// A parsed study, with its script.
pub struct CachedStudy {
    pub study: Study,
    pub script: Script,
}

/// Parsed studies, by revision. Parsing one takes longer than storing an answer.
#[derive(Default)]
pub struct StudyCache(Mutex<HashMap<i64, Arc<CachedStudy>>>);

impl StudyCache {
    const CAPACITY: usize = 32;

    /// The study, and whether it takes new participants.
    pub fn get(&self, db: &Connection, id: &str) -> ApiResult<(Arc<CachedStudy>, bool)> {
        let sql = "SELECT revision, open FROM studies WHERE id = ?";
        let found = query(db, sql, [id], |row| row.try_into())?.pop();
        let (revision, open): (i64, bool) = found.ok_or_else(|| ApiError::not_found("study"))?;
        let mut cache = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(cached) = cache.get(&revision) {
            return Ok((cached.clone(), open));
        }
        let sql = "SELECT definition FROM studies WHERE id = ?";
        let file: String = db.query_row(sql, [id], |row| row.get(0))?;
        let study = Study::from_file(file.as_bytes()).map_err(ApiError::storage)?;
        let cached = Arc::new(CachedStudy { script: study.script(), study });
        if cache.len() == Self::CAPACITY {
            cache.clear();
        }
        cache.insert(revision, cached.clone());
        Ok((cached, open))
    }
}

/// A study as it will be stored. It is read apart from [`put`], to spare the one writer.
pub struct StudyRow {
    title: String,
    file: String,
}

impl StudyRow {
    pub fn read(bytes: &[u8]) -> ApiResult<Self> {
        let file = super::to_json(&Study::from_file(bytes)?);
        // What is stored has to read back, and spelling out its defaults may have made it too long.
        Ok(Self { title: Study::from_file(file.as_bytes())?.title, file })
    }
}

pub fn put(db: &Connection, id: &str, StudyRow { title, file }: &StudyRow) -> ApiResult {
    let sql = "SELECT count(*) FROM studies WHERE id = ? AND definition = ?";
    if count(db, sql, [id, file])? > 0 {
        return Ok(());
    }
    let started = count(db, "SELECT count(*) FROM participants WHERE study = ?", [id])?;
    let message = "people have started this study, so it cannot change; make a copy";
    require(started == 0, StatusCode::CONFLICT, message)?;
    let others = count(db, "SELECT count(*) FROM studies WHERE id != ?", [id])?;
    let message = format!("a server holds at most {MAX_STUDIES} studies");
    require(others < MAX_STUDIES, StatusCode::CONFLICT, message)?;
    let sql = "INSERT INTO studies (id, title, definition, revision) VALUES (?1, ?2, ?3, random())
         ON CONFLICT (id) DO UPDATE SET title = ?2, definition = ?3, revision = random()";
    Ok(execute(db, sql, [id, title, file]).map(drop)?)
}

pub fn set_open(db: &Connection, id: &str, open: bool) -> ApiResult {
    let changed = execute(db, "UPDATE studies SET open = ? WHERE id = ?", (open, id))?;
    if changed > 0 { Ok(()) } else { Err(ApiError::not_found("study")) }
}

pub fn delete(db: &Connection, id: &str) -> ApiResult {
    Ok(execute(db, "DELETE FROM studies WHERE id = ?", [id]).map(drop)?)
}

/// The listing of one study, or those of all studies, newest first.
pub fn listings(db: &Connection, id: Option<&str>) -> ApiResult<Vec<Listing>> {
    let sql =
        "SELECT s.id, title, open, count(p.id), coalesce(sum(finished), 0), arrivals - count(p.id)
         FROM studies s LEFT JOIN participants p ON p.study = s.id
         WHERE ?1 IS NULL OR s.id = ?1 GROUP BY s.id ORDER BY s.rowid DESC";
    Ok(query(db, sql, [id], |row| {
        let (id, title, open, started, finished, withdrawn) = row.try_into()?;
        Ok(Listing { id, title, open, started, finished, withdrawn })
    })?)
}

pub fn invitations(db: &Connection, id: &str) -> ApiResult<Vec<Invitation>> {
    let sql = "SELECT code, used FROM invitations WHERE study = ? ORDER BY rowid";
    Ok(query(db, sql, [id], |row| Ok(Invitation { code: row.get(0)?, used: row.get(1)? }))?)
}

/// Makes invitations until there are `total`, so that asking twice makes no more.
pub fn invite(db: &Connection, id: &str, total: usize) -> ApiResult {
    let message = format!("a study has at most {MAX_PARTICIPANTS} invitations");
    require(total <= MAX_PARTICIPANTS, StatusCode::CONFLICT, message)?;
    if count(db, "SELECT count(*) FROM studies WHERE id = ?", [id])? == 0 {
        return Err(ApiError::not_found("study"));
    }
    for _ in count(db, "SELECT count(*) FROM invitations WHERE study = ?", [id])?..total {
        let code = fresh_token().map_err(ApiError::storage)?;
        execute(db, "INSERT INTO invitations (study, code) VALUES (?, ?)", [id, &code])?;
    }
    Ok(())
}
