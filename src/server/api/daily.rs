//! The routes of the daily challenge's board.

use std::time::{SystemTime, UNIX_EPOCH};

use axum::extract::Path;
use axum::http::HeaderMap;
use axum::response::NoContent;
use axum::routing::{get, post};
use axum::{Json, Router};
use serde::Deserialize;

use super::leaderboard::GameQuery;
use super::request::{Body, Query, Token, bearer};
use super::state::{Api, Shared};
use crate::games::find;
use crate::reading::check_name;
use crate::server::error::{ApiError, ApiResult};
use crate::server::limits::ClientAddress;
use crate::server::store::{daily, hash};

const SECONDS_A_DAY: u64 = 86_400;
/// A run may be finished after midnight, and a player's clock may be a little ahead.
const SECONDS_EARLY: u64 = 3600;
const DAYS_LATE: u32 = 1;

pub fn routes() -> Router<Shared> {
    Router::new().route("/scores", post(submit)).route("/{day}", get(show))
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Submission {
    #[serde(default)]
    name: String,
    run: String,
    replays: Vec<String>,
}

async fn show(
    api: Api,
    Path(day): Path<String>,
    Query(GameQuery { game }): Query<GameQuery>,
    headers: HeaderMap,
) -> ApiResult<Json<daily::Board>> {
    let day = day.parse().map_err(|_| ApiError::not_found("day"))?;
    let asker = bearer(&headers).map(hash);
    api.database.slow.read(move |db| daily::board(db, &game, day, asker)).await.map(Json)
}

async fn submit(
    api: Api,
    from: ClientAddress,
    token: Token,
    Query(GameQuery { game }): Query<GameQuery>,
    Body(Submission { name, run, replays }): Body<Submission>,
) -> ApiResult<NoContent> {
    api.limits.scores.check(&from)?;
    check_name(&name)?;
    let check = find(&game).and_then(|game| game.check_daily());
    let check = check.ok_or_else(|| ApiError::not_found("daily challenge"))?;
    let now = SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default().as_secs();
    let [today, soon] = [now, now + SECONDS_EARLY].map(|time| (time / SECONDS_A_DAY) as u32);
    let open_days = today.saturating_sub(DAYS_LATE)..=soon;
    let result = api.limits.checking.run(move || Ok(check(&run, &replays, open_days)?)).await?;
    let name =
        Some(name.trim()).filter(|it| !it.is_empty()).unwrap_or(&result.default_name).to_owned();
    api.database.write(move |db| daily::add(db, &game, token.0, &name, &result)).await?;
    Ok(NoContent)
}
