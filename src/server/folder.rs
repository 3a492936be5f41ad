//! The data folder: the database, its migrations, and the host's secret.

use std::fs::{self, DirBuilder};
use std::io::{self, ErrorKind, Read, Write};
use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};
use std::time::Duration;

use rusqlite::{Connection, OpenFlags, TransactionBehavior};
use tempfile::NamedTempFile;

use crate::entropy::fresh_token;
use crate::reading::decode;

pub const DATABASE: &str = "solarium.sqlite";
const SECRET: &str = "host-secret";
const SECRET_LENGTHS: RangeInclusive<usize> = 16..=128;
/// Room for the longest in UTF-16, and blank lines.
const MOST_SECRET_BYTES: u64 = 1000;
/// Only ever added to. The database's `user_version` is how many it has had.
const MIGRATIONS: [&str; 2] = [include_str!("migrations/1.sql"), include_str!("migrations/2.sql")];
pub const PATIENCE: Duration = Duration::from_secs(5);

#[derive(Debug, thiserror::Error)]
pub enum FolderError {
    #[error("{0}")]
    Io(#[from] io::Error),
    #[error("{DATABASE}: {0}")]
    Database(#[from] rusqlite::Error),
    #[error("a newer Solarium wrote {DATABASE}, in version {0}; this one reads version {n}", n = MIGRATIONS.len())]
    Newer(u32),
    #[error("{SECRET} must hold 16 to 128 letters, digits, - or _; delete it to get a new one")]
    WeakSecret,
    #[error("there is no {DATABASE} in it")]
    NoDatabase,
}

pub struct Folder(pub PathBuf);

impl Folder {
    /// Makes the folder and the database, or brings them up to date.
    pub fn open_for_writing(&self) -> Result<Connection, FolderError> {
        self.create()?;
        let mut connection = Connection::open(self.0.join(DATABASE))?;
        connection.busy_timeout(PATIENCE)?;
        // A commit is on the disk before it returns, and what is deleted is overwritten.
        connection.execute_batch(
            "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL;
             PRAGMA foreign_keys = ON; PRAGMA secure_delete = ON;",
        )?;
        let upgrade = connection.transaction_with_behavior(TransactionBehavior::Immediate)?;
        let version: u32 = upgrade.pragma_query_value(None, "user_version", |row| row.get(0))?;
        let due = MIGRATIONS.get(version as usize..).ok_or(FolderError::Newer(version))?;
        for (migration, version) in due.iter().zip(version + 1..) {
            upgrade.execute_batch(migration)?;
            upgrade.pragma_update(None, "user_version", version)?;
        }
        upgrade.commit()?;
        Ok(connection)
    }

    pub fn open_for_reading(&self) -> Result<Connection, FolderError> {
        let path = self.0.join(DATABASE);
        if !path.is_file() {
            return Err(FolderError::NoDatabase);
        }
        let flags = OpenFlags::SQLITE_OPEN_READ_ONLY | OpenFlags::SQLITE_OPEN_NO_MUTEX;
        let connection = Connection::open_with_flags(path, flags)?;
        connection.busy_timeout(PATIENCE)?;
        Ok(connection)
    }

    /// Made when it is first asked for.
    pub fn secret(&self) -> Result<String, FolderError> {
        match fs::File::open(self.0.join(SECRET)) {
            Ok(file) => {
                let mut bytes = Vec::new();
                file.take(MOST_SECRET_BYTES).read_to_end(&mut bytes)?;
                let secret = decode(&bytes).unwrap_or_default().trim().to_owned();
                let plain = secret.chars().all(|c| c.is_ascii_alphanumeric() || "-_".contains(c));
                (plain && SECRET_LENGTHS.contains(&secret.len()))
                    .then_some(secret)
                    .ok_or(FolderError::WeakSecret)
            }
            Err(error) if error.kind() == ErrorKind::NotFound => {
                let secret = fresh_token().map_err(|error| io::Error::other(error.to_string()))?;
                self.keep_secret(&secret)?;
                Ok(secret)
            }
            Err(error) => Err(error.into()),
        }
    }

    /// Writes the data as they are at one moment, whether or not a server is using them.
    pub fn back_up(&self, source: &Connection, copy: &Self) -> Result<(), FolderError> {
        copy.create()?;
        // Under another name until it is whole.
        let partial = NamedTempFile::new_in(&copy.0)?;
        source.execute("VACUUM INTO ?", [utf8(partial.path())?])?;
        partial.as_file().sync_all()?;
        partial.persist_noclobber(copy.0.join(DATABASE)).map_err(io::Error::from)?;
        Ok(copy.keep_secret(&self.secret()?)?)
    }

    fn create(&self) -> io::Result<()> {
        let mut builder = DirBuilder::new();
        #[cfg(unix)]
        std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
        builder.recursive(true).create(&self.0)
    }

    /// A temporary file is readable by its owner alone, and appears whole or not at all.
    fn keep_secret(&self, secret: &str) -> io::Result<()> {
        let mut file = NamedTempFile::new_in(&self.0)?;
        writeln!(file, "{secret}")?;
        file.as_file().sync_all()?;
        Ok(file.persist_noclobber(self.0.join(SECRET)).map(drop)?)
    }
}

fn utf8(path: &Path) -> io::Result<&str> {
    path.to_str().ok_or_else(|| io::Error::other("the folder's name is not UTF-8"))
}
