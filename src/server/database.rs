//! SQLite from async code. One thread writes, committing whatever has queued up in one go, and a
//! write is answered only when its commit has succeeded.

use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use rusqlite::Connection;
use tokio::sync::{Mutex, oneshot};

use super::error::{ApiError, ApiResult};
use super::folder::{DATABASE, Folder, FolderError, PATIENCE};

const MOST_WRITES_IN_A_COMMIT: usize = 256;
const SCRUBBING_INTERVAL: Duration = Duration::from_secs(1);

/// Tells a writer's caller how it went, given how the commit went.
type Report = Box<dyn FnOnce(&ApiResult) + Send>;
type Work = Box<dyn FnOnce(ApiResult<&Connection>) -> Report + Send>;

struct Job {
    work: Work,
    erases: bool,
}

pub struct Database {
    writer: Sender<Job>,
    /// For participants' lookups.
    pub quick: Reader,
    /// For results, which may take seconds, and so must not share the other.
    pub slow: Reader,
}

impl Database {
    pub fn start(connection: Connection, folder: &Folder) -> Result<(Self, Writer), FolderError> {
        let reader = || folder.open_for_reading().map(|c| Reader(Arc::new(Mutex::new(c))));
        let (writer, jobs) = mpsc::channel();
        let database = Self { writer, quick: reader()?, slow: reader()? };
        let thread = thread::Builder::new().spawn(move || {
            keep_writing(&connection, &jobs);
            connection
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
        let work: Work = Box::new(move |connection| {
            let done = connection.and_then(|connection| all_or_nothing(connection, work));
            // A caller who has hung up will send it again.
            Box::new(move |committed| {
                drop(reply.send(done.and_then(|done| committed.clone().map(|()| done))))
            })
        });
        self.writer.send(Job { work, erases }).map_err(ApiError::storage)?;
        replied.await.map_err(ApiError::storage)?
    }
}

/// The thread that writes. Dropping it waits until the [`Database`] is gone and its queue is
/// written, and then moves the write-ahead log into the database's own file.
pub struct Writer(Option<JoinHandle<Connection>>);

impl Drop for Writer {
    fn drop(&mut self) {
        let Some(Ok(connection)) = self.0.take().map(JoinHandle::join) else { return };
        let cause = match empty_the_log(&connection, PATIENCE) {
            // SQLite deletes the empty log as its last connection closes.
            Ok(true) => return,
            Ok(false) => "another program is using the database".to_owned(),
            Err(error) => error.to_string(),
        };
        super::log(format_args!(
            "warning: the latest changes are still in {DATABASE}-wal ({cause}). Keep that file \
             with {DATABASE}, or copy the data with `solarium backup`."
        ));
    }
}

fn all_or_nothing<T>(
    connection: &Connection,
    work: impl FnOnce(&Connection) -> ApiResult<T>,
) -> ApiResult<T> {
    if connection.is_autocommit() {
        return Err(ApiError::storage("another write failed, and undid this one"));
    }
    connection.execute_batch("SAVEPOINT job")?;
    let done = work(connection);
    let ending = if done.is_ok() { "RELEASE job" } else { "ROLLBACK TO job; RELEASE job" };
    let ended = connection.execute_batch(ending);
    if ended.is_err() {
        // Half of a job must not be committed with the others.
        let _ = connection.execute_batch("ROLLBACK");
    }
    done.and_then(|done| Ok(ended.map(|()| done)?))
}

fn keep_writing(connection: &Connection, jobs: &Receiver<Job>) {
    // Waiting for readers would hold up answers, so this gives up at once and is tried again.
    let scrub = || empty_the_log(connection, Duration::ZERO).unwrap_or(false);
    // An earlier server may have stopped with erased data still in the log.
    let mut scrub_due = !scrub();
    loop {
        let first = match jobs.recv_timeout(SCRUBBING_INTERVAL) {
            Err(mpsc::RecvTimeoutError::Disconnected) => return,
            first => first.ok(),
        };
        let batch: Vec<Job> =
            first.into_iter().chain(jobs.try_iter()).take(MOST_WRITES_IN_A_COMMIT).collect();
        scrub_due |= batch.iter().any(|job| job.erases);
        let (reports, committed) = commit(connection, batch);
        scrub_due = scrub_due && !scrub();
        reports.into_iter().for_each(|report| report(&committed));
    }
}

fn commit(connection: &Connection, batch: Vec<Job>) -> (Vec<Report>, ApiResult) {
    if batch.is_empty() {
        return (Vec::new(), Ok(()));
    }
    let begun = connection.execute_batch("BEGIN IMMEDIATE").map_err(ApiError::from);
    let reports =
        batch.into_iter().map(|job| (job.work)(begun.clone().map(|()| connection))).collect();
    let committed = begun.and_then(|()| Ok(connection.execute_batch("COMMIT")?));
    if !connection.is_autocommit() {
        let _ = connection.execute_batch("ROLLBACK");
    }
    (reports, committed)
}

/// Returns false if somebody was still reading after `patience`.
fn empty_the_log(connection: &Connection, patience: Duration) -> rusqlite::Result<bool> {
    connection.busy_timeout(patience)?;
    let busy =
        connection.query_row("PRAGMA wal_checkpoint(TRUNCATE)", [], |row| row.get::<_, bool>(0));
    connection.busy_timeout(PATIENCE)?;
    Ok(!busy?)
}

pub struct Reader(Arc<Mutex<Connection>>);

impl Reader {
    /// `work` sees the data as they were at one moment. Callers take turns.
    pub async fn read<T: Send + 'static>(
        &self,
        work: impl FnOnce(&Connection) -> ApiResult<T> + Send + 'static,
    ) -> ApiResult<T> {
        let mut connection = self.0.clone().lock_owned().await;
        blocking(move || work(&*connection.transaction()?)).await
    }
}

pub async fn blocking<T: Send + 'static>(
    work: impl FnOnce() -> ApiResult<T> + Send + 'static,
) -> ApiResult<T> {
    tokio::task::spawn_blocking(work).await.map_err(ApiError::storage)?
}
