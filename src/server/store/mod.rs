//! The SQL, a file for each thing that is stored.

pub mod daily;
pub mod leaderboard;
pub mod participants;
pub mod sessions;
pub mod studies;

use rusqlite::types::Type;
use rusqlite::{Connection, Error, Params, Result, Row};
use serde::Serialize;
use serde::de::DeserializeOwned;
use sha2::{Digest, Sha256};

/// A participant who has been silent for longer has dropped out, until heard from again.
const ACTIVE_SECONDS: u32 = 30 * 60;

/// Tokens are stored only as this, so that a copy of the database opens nobody's session.
pub type Hash = [u8; 32];

pub fn hash(text: &str) -> Hash {
    Sha256::digest(text).into()
}

pub fn to_json(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("it is plain data")
}

fn from_json<T: DeserializeOwned>(row: &Row, column: usize) -> Result<T> {
    serde_json::from_str(row.get_ref(column)?.as_str()?)
        .map_err(|error| Error::FromSqlConversionFailure(column, Type::Text, error.into()))
}

/// Runs a cached statement, and returns how many rows it changed.
fn execute(db: &Connection, sql: &str, params: impl Params) -> Result<usize> {
    db.prepare_cached(sql)?.execute(params)
}

/// Runs a cached query that gives one number.
fn count(db: &Connection, sql: &str, params: impl Params) -> Result<usize> {
    db.prepare_cached(sql)?.query_row(params, |row| row.get(0))
}

/// Runs a cached query, and reads each row with `read`.
fn query<T>(
    db: &Connection,
    sql: &str,
    params: impl Params,
    read: impl FnMut(&Row) -> Result<T>,
) -> Result<Vec<T>> {
    db.prepare_cached(sql)?.query_map(params, read)?.collect()
}
