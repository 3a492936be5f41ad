//! The routes that need the host's secret: publishing, results, export and moderation.

use axum::body::Body as Stream;
use axum::extract::{Path, Request};
use axum::http::StatusCode;
use axum::http::header::CONTENT_TYPE;
use axum::middleware::Next;
use axum::response::{IntoResponse, NoContent, Response};
use axum::routing::{get, put};
use axum::{Json, Router};
use futures_util::stream;
use serde::Deserialize;

use super::leaderboard::GameQuery;
use super::request::{Body, Query, RawBody, bearer};
use super::state::{Api, Shared};
use crate::reading::ensure;
use crate::server::database::blocking;
use crate::server::error::{ApiError, ApiResult, require};
use crate::server::store::{daily, hash, leaderboard, sessions, studies, to_json};
use crate::study::messages::{HostedStudy, Listing, Submission};
use crate::study::results::{Records, Table, replay_line};

pub fn routes() -> Router<Shared> {
    Router::new()
        .route("/studies", get(list))
        .route("/studies/{study}", get(show).put(publish).delete(delete))
        .route("/studies/{study}/open", put(set_open))
        .route("/studies/{study}/invitations", put(invite))
        .route("/studies/{study}/results", get(results))
        .route("/studies/{study}/export", get(export))
        .route("/studies/{study}/tables/{table}", get(csv))
        .route("/studies/{study}/replays", get(replays))
        .route("/studies/{study}/replays/{number}", get(replay))
        .route("/contenders", get(submissions))
        .route("/contenders/{id}/hidden", put(set_hidden))
        .route("/votes", get(votes))
        .route("/daily/{id}/hidden", put(hide_score))
}

/// Lets only the host through. It compares hashes, so its timing gives nothing away.
pub async fn require_secret(api: Api, request: Request, next: Next) -> ApiResult<Response> {
    let is_host = bearer(request.headers()).map(hash) == Some(api.secret);
    let message = "this needs the host's secret; open the host link that the server printed";
    require(is_host, StatusCode::UNAUTHORIZED, message)?;
    Ok(next.run(request).await)
}

async fn list(api: Api) -> ApiResult<Json<Vec<Listing>>> {
    api.database.slow.read(|db| studies::listings(db, None)).await.map(Json)
}

async fn show(api: Api, id: Path<String>) -> ApiResult<Json<HostedStudy>> {
    let cache = api.studies.clone();
    let hosted = api.database.slow.read(move |db| {
        let found = studies::listings(db, Some(&id))?.pop();
        let listing = found.ok_or_else(|| ApiError::not_found("study"))?;
        let study = cache.get(db, &id)?.0.study.clone();
        Ok(HostedStudy { listing, study, invitations: studies::invitations(db, &id)? })
    });
    hosted.await.map(Json)
}

async fn publish(api: Api, id: Path<String>, RawBody(file): RawBody) -> ApiResult<NoContent> {
    let is_plain = |c: char| c.is_ascii_alphanumeric() || "-_".contains(c);
    let is_valid = id.len() <= 64 && id.chars().all(is_plain);
    ensure!(is_valid, "id", "must be up to 64 letters, digits, - or _");
    let row = blocking(move || studies::StudyRow::read(&file)).await?;
    api.database.write(move |db| studies::put(db, &id, &row)).await.and(Ok(NoContent))
}

async fn delete(api: Api, id: Path<String>) -> ApiResult<NoContent> {
    api.database.erase(move |db| studies::delete(db, &id)).await.and(Ok(NoContent))
}

async fn set_open(api: Api, id: Path<String>, Body(open): Body<bool>) -> ApiResult<NoContent> {
    api.database.write(move |db| studies::set_open(db, &id, open)).await.and(Ok(NoContent))
}

async fn invite(api: Api, id: Path<String>, Body(total): Body<usize>) -> ApiResult<NoContent> {
    api.database.write(move |db| studies::invite(db, &id, total)).await.and(Ok(NoContent))
}

#[derive(Deserialize)]
struct Selection {
    /// Leaves out the answers of those who have not finished.
    #[serde(default)]
    finished: bool,
}

/// Responds with the text that `write` makes of a study's records.
async fn from_records(
    api: Api,
    id: String,
    Query(Selection { finished }): Query<Selection>,
    content_type: &'static str,
    write: impl FnOnce(&Records) -> String + Send + 'static,
) -> ApiResult<Response> {
    let cache = api.studies.clone();
    let text = api.database.slow.read(move |db| {
        let (cached, _) = cache.get(db, &id)?;
        Ok(write(&Records::new(&cached.study, &sessions::all(db, &id)?, finished)))
    });
    Ok(([(CONTENT_TYPE, content_type)], text.await?).into_response())
}

async fn results(api: Api, id: Path<String>, query: Query<Selection>) -> ApiResult<Response> {
    from_records(api, id.0, query, "application/json", |records| to_json(&records.results())).await
}

async fn export(api: Api, id: Path<String>, query: Query<Selection>) -> ApiResult<Response> {
    from_records(api, id.0, query, "application/json", |records| records.json()).await
}

async fn csv(api: Api, path: Path<(String, Table)>, query: Query<Selection>) -> impl IntoResponse {
    let (id, table) = path.0;
    from_records(api, id, query, "text/csv; charset=utf-8", move |records| records.csv(table)).await
}

async fn replay(api: Api, Path((id, number)): Path<(String, u32)>) -> ApiResult<Json<String>> {
    api.database.slow.read(move |db| sessions::replay(db, &id, number)).await.map(Json)
}

/// Streams all of a study's replays, because together they can be larger than memory.
async fn replays(api: Api, Path(id): Path<String>) -> ApiResult<Response> {
    let (cache, study) = (api.studies.clone(), id.clone());
    api.database.quick.read(move |db| cache.get(db, &study)).await?;
    let lines = stream::try_unfold(0, move |after| {
        let (api, id) = (api.clone(), id.clone());
        async move {
            let batch =
                api.database.slow.read(move |db| sessions::replays_after(db, &id, after)).await?;
            let lines: String = batch.iter().map(|(n, code)| replay_line(*n, code)).collect();
            ApiResult::Ok(batch.last().map(|(last, _)| (lines, *last)))
        }
    });
    Ok(([(CONTENT_TYPE, "application/jsonl")], Stream::from_stream(lines)).into_response())
}

async fn submissions(api: Api, query: Query<GameQuery>) -> ApiResult<Json<Vec<Submission>>> {
    let game = query.0.game;
    api.database.slow.read(move |db| leaderboard::submissions(db, &game, true)).await.map(Json)
}

async fn set_hidden(api: Api, Path(id): Path<u32>, hidden: Body<bool>) -> ApiResult<NoContent> {
    api.database.write(move |db| leaderboard::set_hidden(db, id, hidden.0)).await?;
    api.leaderboards.note_new_contenders();
    Ok(NoContent)
}

async fn votes(api: Api, query: Query<GameQuery>) -> ApiResult<Json<leaderboard::Preferences>> {
    let game = query.0.game;
    api.database.slow.read(move |db| leaderboard::preferences(db, &game)).await.map(Json)
}

async fn hide_score(api: Api, Path(id): Path<u32>, hidden: Body<bool>) -> ApiResult<NoContent> {
    api.database.write(move |db| daily::set_hidden(db, id, hidden.0)).await.and(Ok(NoContent))
}
