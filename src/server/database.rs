//! SQLite from async code. One thread writes, committing whatever has queued up in one go, and a
//! write is answered only when its commit has succeeded.

use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use rusqlite::Connection;
use tokio::sync::{Mutex, oneshot};

use super::error::{ApiError, ApiResult, log};
use super::folder::{BUSY_TIMEOUT, DATABASE, DataFolder, FolderError};

const MAX_WRITES_IN_A_COMMIT: usize = 256;
const TRUNCATE_INTERVAL: Duration = Duration::from_secs(1);

/// Tells a writer's caller how it went, given how the commit went.
type Report = Box<dyn FnOnce(&ApiResult) + Send>;
type Work = Box<dyn FnOnce(ApiResult<&Connection>) -> Report + Send>;

/// A write that waits in the queue.
struct Write {
    work: Work,
    erases: bool,
}

/// The queue to the writing thread, and two connections for reading.
pub struct Database {
    writer: Sender<Write>,
    /// The reader for participants' lookups.
    pub quick: Reader,
    /// The reader for results, which may take seconds and must not hold participants up.
    pub slow: Reader,
}

impl Database {
    pub fn start(db: Connection, folder: &DataFolder) -> Result<(Self, Writer), FolderError> {
        let reader = || folder.open_for_reading().map(|c| Reader(Arc::new(Mutex::new(c))));
        let (writer, writes) = mpsc::channel();
        let database = Self { writer, quick: reader()?, slow: reader()? };
        let thread = thread::Builder::new().spawn(move || {
            write_loop(&db, &writes);
            db
        })?;
        Ok((database, Writer(Some(thread))))
    }

    /// All of `work` is stored, or none of it.
    pub async fn write<T: Send + 'static>(
        &self,
        work: impl FnOnce(&Connection) -> ApiResult<T> + Send + 'static,
    ) -> ApiResult<T> {
        self.queue(work, false).await
    }

    /// A write that deletes people's data, which must then leave the write-ahead log too.
    pub async fn erase(
        &self,
        work: impl FnOnce(&Connection) -> ApiResult + Send + 'static,
    ) -> ApiResult {
        self.queue(work, true).await
    }

    async fn queue<T: Send + 'static>(
        &self,
        work: impl FnOnce(&Connection) -> ApiResult<T> + Send + 'static,
        erases: bool,
    ) -> ApiResult<T> {
        let (reply, replied) = oneshot::channel();
        let work: Work = Box::new(move |db| {
            let done = db.and_then(|db| all_or_nothing(db, work));
            // A caller who has hung up will send it again.
            Box::new(move |committed| {
                drop(reply.send(done.and_then(|done| committed.clone().map(|()| done))))
            })
        });
        self.writer.send(Write { work, erases }).map_err(ApiError::storage)?;
        replied.await.map_err(ApiError::storage)?
    }
}

/// The thread that writes. Dropping it waits until the [`Database`] is gone and its queue is
/// written, and then moves the write-ahead log into the database's own file.
pub struct Writer(Option<JoinHandle<Connection>>);

impl Drop for Writer {
    fn drop(&mut self) {
        let Some(Ok(db)) = self.0.take().map(JoinHandle::join) else { return };
        let cause = match truncate_log(&db, BUSY_TIMEOUT) {
            // SQLite deletes the empty log as its last connection closes.
            Ok(true) => return,
            Ok(false) => "another program is using the database".to_owned(),
            Err(error) => error.to_string(),
        };
        log(format_args!(
            "warning: the latest changes are still in {DATABASE}-wal ({cause}). Keep that file \
             with {DATABASE}, or copy the data with `solarium backup`."
        ));
    }
}

fn all_or_nothing<T>(
    db: &Connection,
    work: impl FnOnce(&Connection) -> ApiResult<T>,
) -> ApiResult<T> {
    if db.is_autocommit() {
        return Err(ApiError::storage("another write failed, and undid this one"));
    }
    db.execute_batch("SAVEPOINT job")?;
    let done = work(db);
    let ending = if done.is_ok() { "RELEASE job" } else { "ROLLBACK TO job; RELEASE job" };
    let ended = db.execute_batch(ending);
    if ended.is_err() {
        // Half of a write must not be committed with the others.
        let _ = db.execute_batch("ROLLBACK");
    }
    done.and_then(|done| Ok(ended.map(|()| done)?))
}

fn write_loop(db: &Connection, writes: &Receiver<Write>) {
    // Waiting for readers would hold up answers, so this gives up at once and is tried again.
    let truncate = || truncate_log(db, Duration::ZERO).unwrap_or(false);
    // An earlier server may have stopped with erased data still in the log.
    let mut truncate_due = !truncate();
    loop {
        let first = match writes.recv_timeout(TRUNCATE_INTERVAL) {
            Err(mpsc::RecvTimeoutError::Disconnected) => return,
            first => first.ok(),
        };
        let batch: Vec<Write> =
            first.into_iter().chain(writes.try_iter()).take(MAX_WRITES_IN_A_COMMIT).collect();
        truncate_due |= batch.iter().any(|write| write.erases);
        let (reports, committed) = commit(db, batch);
        truncate_due = truncate_due && !truncate();
        reports.into_iter().for_each(|report| report(&committed));
    }
}

fn commit(db: &Connection, batch: Vec<Write>) -> (Vec<Report>, ApiResult) {
    if batch.is_empty() {
        return (Vec::new(), Ok(()));
    }
    let begun = db.execute_batch("BEGIN IMMEDIATE").map_err(ApiError::from);
    let reports = batch.into_iter().map(|write| (write.work)(begun.clone().map(|()| db))).collect();
    let committed = begun.and_then(|()| Ok(db.execute_batch("COMMIT")?));
    if !db.is_autocommit() {
        let _ = db.execute_batch("ROLLBACK");
    }
    (reports, committed)
}

/// Empties the write-ahead log. Returns false if somebody was still reading after `timeout`.
fn truncate_log(db: &Connection, timeout: Duration) -> rusqlite::Result<bool> {
    db.busy_timeout(timeout)?;
    let busy = db.query_row("PRAGMA wal_checkpoint(TRUNCATE)", [], |row| row.get::<_, bool>(0));
    db.busy_timeout(BUSY_TIMEOUT)?;
    Ok(!busy?)
}

/// A read-only connection.
pub struct Reader(Arc<Mutex<Connection>>);

impl Reader {
    /// `work` sees the data as they were at one moment. Callers take turns.
    pub async fn read<T: Send + 'static>(
        &self,
        work: impl FnOnce(&Connection) -> ApiResult<T> + Send + 'static,
    ) -> ApiResult<T> {
        let mut db = self.0.clone().lock_owned().await;
        blocking(move || work(&*db.transaction()?)).await
    }
}

/// Runs slow work on a thread where it may block.
pub async fn blocking<T: Send + 'static>(
    work: impl FnOnce() -> ApiResult<T> + Send + 'static,
) -> ApiResult<T> {
    tokio::task::spawn_blocking(work).await.map_err(ApiError::storage)?
}
