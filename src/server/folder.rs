//! The data folder: the database, its migrations, and the host's secret.

use std::fs::{self, DirBuilder};
use std::io::{self, ErrorKind, Read, Write};
use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::time::Duration;

use rusqlite::{Connection, OpenFlags, TransactionBehavior};
use tempfile::NamedTempFile;

use crate::entropy::fresh_token;
use crate::reading::decode;

pub const DATABASE: &str = "solarium.sqlite";
const SECRET: &str = "host-secret";
const SECRET_LENGTHS: RangeInclusive<usize> = 16..=128;
/// Room for the longest secret in UTF-16, and for blank lines.
const MAX_SECRET_BYTES: u64 = 1000;
/// This list is only ever added to. The database's `user_version` says how many have been applied.
const MIGRATIONS: [&str; 3] = [
    include_str!("migrations/1.sql"),
    include_str!("migrations/2.sql"),
    include_str!("migrations/3.sql"),
];
pub const BUSY_TIMEOUT: Duration = Duration::from_secs(5);

/// Why a data folder cannot be used.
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

/// The folder that `--data` names.
pub struct DataFolder(pub PathBuf);

impl DataFolder {
    /// Makes the folder and the database, or brings them up to date.
    pub fn open_for_writing(&self) -> Result<Connection, FolderError> {
        self.create()?;
        let mut db = Connection::open(self.0.join(DATABASE))?;
        db.busy_timeout(BUSY_TIMEOUT)?;
        // A commit is on the disk before it returns, and what is deleted is overwritten.
        db.execute_batch(
            "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL;
             PRAGMA foreign_keys = ON; PRAGMA secure_delete = ON;",
        )?;
        let upgrade = db.transaction_with_behavior(TransactionBehavior::Immediate)?;
        let version: u32 = upgrade.pragma_query_value(None, "user_version", |row| row.get(0))?;
        let due = MIGRATIONS.get(version as usize..).ok_or(FolderError::Newer(version))?;
        for (migration, version) in due.iter().zip(version + 1..) {
            upgrade.execute_batch(migration)?;
            upgrade.pragma_update(None, "user_version", version)?;
        }
        upgrade.commit()?;
        Ok(db)
    }

    pub fn open_for_reading(&self) -> Result<Connection, FolderError> {
        let path = self.0.join(DATABASE);
        if !path.is_file() {
            return Err(FolderError::NoDatabase);
        }
        let flags = OpenFlags::SQLITE_OPEN_READ_ONLY | OpenFlags::SQLITE_OPEN_NO_MUTEX;
        let db = Connection::open_with_flags(path, flags)?;
        db.busy_timeout(BUSY_TIMEOUT)?;
        Ok(db)
    }

    /// The host's secret, which is made when it is first asked for.
    pub fn secret(&self) -> Result<String, FolderError> {
        let file = match fs::File::open(self.0.join(SECRET)) {
            Err(error) if error.kind() == ErrorKind::NotFound => {
                let secret = fresh_token().map_err(|error| io::Error::other(error.to_string()))?;
                self.write_secret(&secret)?;
                return Ok(secret);
            }
            file => file?,
        };
        let mut bytes = Vec::new();
        file.take(MAX_SECRET_BYTES).read_to_end(&mut bytes)?;
        let secret = decode(&bytes).unwrap_or_default().trim().to_owned();
        let is_plain = secret.chars().all(|c| c.is_ascii_alphanumeric() || "-_".contains(c));
        let is_strong = is_plain && SECRET_LENGTHS.contains(&secret.len());
        if is_strong { Ok(secret) } else { Err(FolderError::WeakSecret) }
    }

    /// Writes the data as they are at one moment, whether or not a server is using them.
    pub fn back_up(&self, source: &Connection, copy: &Self) -> Result<(), FolderError> {
        copy.create()?;
        // The copy has another name until it is whole.
        let partial = NamedTempFile::new_in(&copy.0)?;
        let not_utf8 = || io::Error::other("the folder's name is not UTF-8");
        source.execute("VACUUM INTO ?", [partial.path().to_str().ok_or_else(not_utf8)?])?;
        partial.as_file().sync_all()?;
        partial.persist_noclobber(copy.0.join(DATABASE)).map_err(io::Error::from)?;
        Ok(copy.write_secret(&self.secret()?)?)
    }

    fn create(&self) -> io::Result<()> {
        let mut builder = DirBuilder::new();
        #[cfg(unix)]
        std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
        builder.recursive(true).create(&self.0)
    }

    /// A temporary file is readable by its owner alone, and appears whole or not at all.
    fn write_secret(&self, secret: &str) -> io::Result<()> {
        let mut file = NamedTempFile::new_in(&self.0)?;
        writeln!(file, "{secret}")?;
        file.as_file().sync_all()?;
        Ok(file.persist_noclobber(self.0.join(SECRET)).map(drop)?)
    }
}
