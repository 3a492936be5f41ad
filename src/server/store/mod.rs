//! The SQL, a file for each thing that is stored.

pub mod leaderboard;
pub mod participants;
pub mod sessions;
pub mod studies;

use rusqlite::Row;
use rusqlite::types::Type;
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

fn to_json(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("it is plain data")
}

fn from_json<T: DeserializeOwned>(row: &Row, column: usize) -> rusqlite::Result<T> {
    serde_json::from_str(row.get_ref(column)?.as_str()?).map_err(|error| {
        rusqlite::Error::FromSqlConversionFailure(column, Type::Text, error.into())
    })
}

fn count(
    connection: &rusqlite::Connection,
    sql: &str,
    with: impl rusqlite::Params,
) -> rusqlite::Result<usize> {
    connection.prepare_cached(sql)?.query_row(with, |row| row.get(0))
}
