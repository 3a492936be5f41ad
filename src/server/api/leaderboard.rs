//! The shared leaderboard, as visitors use it.

use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::SeqCst;
use std::sync::{LazyLock, Mutex, PoisonError};
use std::time::Instant;

use axum::extract::State;
use axum::http::StatusCode;
use axum::routing::{get, post};
use axum::{Extension, Json, Router};
use rusqlite::Connection;
use serde::de::Error;
use serde::{Deserialize, Deserializer};

use super::Shared;
use super::limits::Address;
use super::request::{Query, RawBody, Token};
use crate::games::GAMES;
use crate::reading::typed;
use crate::server::database::blocking;
use crate::server::error::ApiResult;
use crate::server::store::leaderboard;
use crate::study::leaderboard::{Ballot, Board};
use crate::study::playable::Playable;

pub fn routes() -> Router<Shared> {
    Router::new()
        .route("/", get(board))
        .route("/votes", post(vote))
        .route("/contenders", post(submit))
}

/// The query that names a game.
#[derive(Deserialize)]
pub struct GameQuery {
    #[serde(default = "first_game", deserialize_with = "known_game")]
    pub game: String,
}

fn first_game() -> String {
    GAMES[0].id().into()
}

fn known_game<'de, D: Deserializer<'de>>(deserializer: D) -> Result<String, D::Error> {
    static IDS: LazyLock<Vec<&str>> =
        LazyLock::new(|| GAMES.iter().map(|game| game.id()).collect());
    let id = String::deserialize(deserializer)?;
    if IDS.contains(&id.as_str()) { Ok(id) } else { Err(D::Error::unknown_variant(&id, &IDS)) }
}

/// Each game's leaderboard as it was last worked out, in the order of the registry.
#[derive(Default)]
pub struct Boards([LatestBoard; GAMES.len()]);

impl Boards {
    pub fn note_new_contenders(&self) {
        self.0.iter().for_each(|board| board.contenders_changed.store(true, SeqCst));
    }

    fn of(&self, id: &str) -> &LatestBoard {
        &self.0[GAMES.iter().position(|game| game.id() == id).expect("the id was checked")]
    }
}

/// Anyone may ask for the board, so it is worked out only when it has changed, and for votes only
/// a bounded share of the time.
#[derive(Default)]
struct LatestBoard {
    tallied: Mutex<Option<(Board, Instant)>>,
    votes_changed: AtomicBool,
    contenders_changed: AtomicBool,
}

impl LatestBoard {
    const REST_PER_WORK: u32 = 4;

    fn get(&self, connection: &Connection, game: &str) -> ApiResult<Board> {
        let mut tallied = self.tallied.lock().unwrap_or_else(PoisonError::into_inner);
        let started = Instant::now();
        let rested = tallied.as_ref().is_none_or(|(_, until)| started >= *until);
        if self.contenders_changed.swap(false, SeqCst)
            | (rested && self.votes_changed.swap(false, SeqCst))
        {
            *tallied = None;
        }
        if let Some((board, _)) = &*tallied {
            return Ok(board.clone());
        }
        let board = leaderboard::board(connection, game)?;
        *tallied = Some((board.clone(), Instant::now() + started.elapsed() * Self::REST_PER_WORK));
        Ok(board)
    }
}

async fn board(
    State(api): State<Shared>,
    Query(GameQuery { game }): Query<GameQuery>,
) -> ApiResult<Json<Board>> {
    let boards = api.boards.clone();
    api.database.slow.read(move |db| boards.of(&game).get(db, &game)).await.map(Json)
}

async fn vote(
    State(api): State<Shared>,
    Extension(address): Extension<Address>,
    Token(token): Token,
    RawBody(body): RawBody,
) -> ApiResult<StatusCode> {
    api.limits.votes.spend(&address)?;
    let vote = blocking(move || {
        let ballot: Ballot = typed(&body)?;
        ballot.check()?;
        Ok(ballot.vote)
    })
    .await?;
    let game = vote.playables[0].game().id();
    api.database.write(move |db| leaderboard::vote(db, token, &vote)).await?;
    api.boards.of(game).votes_changed.store(true, SeqCst);
    Ok(StatusCode::NO_CONTENT)
}

/// The token is only there so that no other site's form can submit.
async fn submit(
    State(api): State<Shared>,
    Extension(address): Extension<Address>,
    _: Token,
    RawBody(body): RawBody,
) -> ApiResult<Json<serde_json::Value>> {
    api.limits.submissions.spend(&address)?;
    let playable: Playable = blocking(move || Ok(typed(&body)?)).await?;
    let added = api.database.write(move |db| leaderboard::submit(db, &playable)).await?;
    api.boards.note_new_contenders();
    Ok(Json(serde_json::json!({ "added": added })))
}
