//! The routes of the shared leaderboard that any visitor may use.

use std::sync::LazyLock;

use axum::response::NoContent;
use axum::routing::{get, post};
use axum::{Json, Router};
use serde::de::Error;
use serde::{Deserialize, Deserializer};
use serde_json::{Value, json};

use super::request::{Query, RawBody, Token};
use super::state::{Api, Shared};
use crate::games::GAMES;
use crate::reading::typed;
use crate::server::database::blocking;
use crate::server::error::ApiResult;
use crate::server::limits::ClientAddress;
use crate::server::store::leaderboard;
use crate::study::leaderboard::{Ballot, Leaderboard};

pub fn routes() -> Router<Shared> {
    Router::new()
        .route("/", get(show))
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

async fn show(api: Api, Query(query): Query<GameQuery>) -> ApiResult<Json<Leaderboard>> {
    let cache = api.leaderboards.clone();
    api.database.slow.read(move |db| cache.get(db, &query.game)).await.map(Json)
}

async fn vote(api: Api, from: ClientAddress, token: Token, body: RawBody) -> ApiResult<NoContent> {
    api.limits.votes.check(&from)?;
    let checked = blocking(move || {
        let ballot: Ballot = typed(&body.0)?;
        ballot.check()?;
        Ok(ballot.vote)
    });
    let vote = checked.await?;
    let game = vote.playables[0].game().id();
    api.database.write(move |db| leaderboard::vote(db, token.0, &vote)).await?;
    api.leaderboards.note_new_vote(game);
    Ok(NoContent)
}

/// The token is required only so that no other site's form can submit.
async fn submit(api: Api, from: ClientAddress, _: Token, body: RawBody) -> ApiResult<Json<Value>> {
    api.limits.submissions.check(&from)?;
    let playable = blocking(move || Ok(typed(&body.0)?)).await?;
    let added = api.database.write(move |db| leaderboard::submit(db, &playable)).await?;
    api.leaderboards.note_new_contenders();
    Ok(Json(json!({ "added": added })))
}
