//! The state that all requests share.

use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::SeqCst;
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Instant;

use rusqlite::Connection;

use crate::games::GAMES;
use crate::server::database::Database;
use crate::server::error::ApiResult;
use crate::server::limits::Limits;
use crate::server::store::{Hash, leaderboard, studies};
use crate::study::leaderboard::Leaderboard;

pub type Shared = Arc<ApiState>;
/// The extractor by which a handler gets the state.
pub type Api = axum::extract::State<Shared>;

/// The database, the caches and the limits of one running server.
pub struct ApiState {
    pub database: Database,
    pub studies: Arc<studies::StudyCache>,
    pub leaderboards: Arc<LeaderboardCache>,
    pub limits: Arc<Limits>,
    /// The hash of the host's secret.
    pub secret: Hash,
}

/// Each game's leaderboard, in the order of the registry. Anyone may ask for one, so it is computed
/// only when it has changed, and new votes may take only a bounded share of the server's time.
#[derive(Default)]
pub struct LeaderboardCache([Entry; GAMES.len()]);

#[derive(Default)]
struct Entry {
    /// The leaderboard, and the time from which new votes may replace it.
    latest: Mutex<Option<(Leaderboard, Instant)>>,
    votes_changed: AtomicBool,
    contenders_changed: AtomicBool,
}

impl LeaderboardCache {
    pub fn note_new_contenders(&self) {
        self.0.iter().for_each(|entry| entry.contenders_changed.store(true, SeqCst));
    }

    pub fn note_new_vote(&self, game: &str) {
        self.entry(game).votes_changed.store(true, SeqCst);
    }

    pub fn get(&self, db: &Connection, game: &str) -> ApiResult<Leaderboard> {
        const IDLE_PER_WORK: u32 = 4;
        let Entry { latest, votes_changed, contenders_changed } = self.entry(game);
        let mut latest = latest.lock().unwrap_or_else(PoisonError::into_inner);
        let started = Instant::now();
        let is_due = latest.as_ref().is_none_or(|(_, due)| started >= *due);
        if contenders_changed.swap(false, SeqCst) | (is_due && votes_changed.swap(false, SeqCst)) {
            *latest = None;
        }
        if let Some((leaderboard, _)) = &*latest {
            return Ok(leaderboard.clone());
        }
        let leaderboard = leaderboard::tally(db, game)?;
        *latest = Some((leaderboard.clone(), Instant::now() + started.elapsed() * IDLE_PER_WORK));
        Ok(leaderboard)
    }

    fn entry(&self, id: &str) -> &Entry {
        &self.0[GAMES.iter().position(|game| game.id() == id).expect("the id was checked")]
    }
}
