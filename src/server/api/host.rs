//! What needs the host's secret: designing, results, export and moderation.

use axum::body::Body as Stream;
use axum::extract::{Path, Request, State};
use axum::http::StatusCode;
use axum::http::header::CONTENT_TYPE;
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};
use axum::routing::{get, put};
use axum::{Json, Router};
use futures_util::stream;
use serde::Deserialize;

use super::Shared;
use super::leaderboard::GameQuery;
use super::request::{Body, Query, RawBody, bearer};
use crate::reading::ParseError;
use crate::server::database::blocking;
use crate::server::error::{ApiError, ApiResult};
use crate::server::store::studies::Draft;
use crate::server::store::{hash, leaderboard, sessions, studies};
use crate::study::messages::{Hosted, Listing, Submission};
use crate::study::results::{Records, Table, replay_line};

pub fn routes() -> Router<Shared> {
    Router::new()
        .route("/studies", get(list))
        .route("/studies/{study}", get(show).put(publish).delete(delete))
        .route("/studies/{study}/open", put(set_open))
        .route("/studies/{study}/invitations", put(invite))
        .route("/studies/{study}/results", get(results))
        .route("/studies/{study}/export", get(export))
        .route("/studies/{study}/tables/{table}", get(table))
        .route("/studies/{study}/replays", get(replays))
        .route("/studies/{study}/replays/{number}", get(replay))
        .route("/contenders", get(submissions))
        .route("/contenders/{id}/hidden", put(set_hidden))
}

/// Comparing hashes gives away nothing by how long it takes.
pub async fn admit(State(api): State<Shared>, request: Request, next: Next) -> ApiResult<Response> {
    if bearer(request.headers()).map(hash) != Some(api.secret) {
        let message = "this needs the host's secret; open the host link that the server printed";
        return Err(ApiError::new(StatusCode::UNAUTHORIZED, message));
    }
    Ok(next.run(request).await)
}

const DONE: StatusCode = StatusCode::NO_CONTENT;

async fn list(State(api): State<Shared>) -> ApiResult<Json<Vec<Listing>>> {
    api.database.slow.read(|db| studies::listings(db, None)).await.map(Json)
}

async fn show(State(api): State<Shared>, Path(id): Path<String>) -> ApiResult<Json<Hosted>> {
    let shelf = api.shelf.clone();
    let hosted = api.database.slow.read(move |db| {
        let listing =
            studies::listings(db, Some(&id))?.pop().ok_or_else(|| ApiError::not_found("study"))?;
        let study = shelf.get(db, &id)?.0.study.clone();
        Ok(Hosted { listing, study, invitations: studies::invitations(db, &id)? })
    });
    hosted.await.map(Json)
}

async fn publish(
    State(api): State<Shared>,
    Path(id): Path<String>,
    RawBody(file): RawBody,
) -> ApiResult<StatusCode> {
    if id.len() > 64 || !id.chars().all(|c| c.is_ascii_alphanumeric() || "-_".contains(c)) {
        return Err(ParseError::new("id", "must be up to 64 letters, digits, - or _").into());
    }
    let draft = blocking(move || Draft::read(&file)).await?;
    api.database.write(move |db| studies::put(db, &id, &draft)).await.and(Ok(DONE))
}

async fn delete(State(api): State<Shared>, Path(id): Path<String>) -> ApiResult<StatusCode> {
    api.database.erase(move |db| studies::delete(db, &id)).await.and(Ok(DONE))
}

async fn set_open(
    State(api): State<Shared>,
    Path(id): Path<String>,
    Body(open): Body<bool>,
) -> ApiResult<StatusCode> {
    api.database.write(move |db| studies::set_open(db, &id, open)).await.and(Ok(DONE))
}

async fn invite(
    State(api): State<Shared>,
    Path(id): Path<String>,
    Body(total): Body<usize>,
) -> ApiResult<StatusCode> {
    api.database.write(move |db| studies::invite(db, &id, total)).await.and(Ok(DONE))
}

#[derive(Deserialize)]
struct Selection {
    /// Leaves out the answers of those who have not finished.
    #[serde(default)]
    finished: bool,
}

async fn from_records(
    api: &Shared,
    id: String,
    Selection { finished }: Selection,
    content_type: &'static str,
    write: impl FnOnce(&Records) -> String + Send + 'static,
) -> ApiResult<Response> {
    let shelf = api.shelf.clone();
    let text = api.database.slow.read(move |db| {
        let (prepared, _) = shelf.get(db, &id)?;
        Ok(write(&Records::new(&prepared.study, &sessions::all(db, &id)?, finished)))
    });
    Ok(([(CONTENT_TYPE, content_type)], text.await?).into_response())
}

async fn results(
    State(api): State<Shared>,
    Path(id): Path<String>,
    Query(selection): Query<Selection>,
) -> ApiResult<Response> {
    let write =
        |records: &Records| serde_json::to_string(&records.results()).expect("it is plain data");
    from_records(&api, id, selection, "application/json", write).await
}

async fn export(
    State(api): State<Shared>,
    Path(id): Path<String>,
    Query(selection): Query<Selection>,
) -> ApiResult<Response> {
    from_records(&api, id, selection, "application/json", |records| records.json()).await
}

async fn table(
    State(api): State<Shared>,
    Path((id, table)): Path<(String, Table)>,
    Query(selection): Query<Selection>,
) -> ApiResult<Response> {
    from_records(&api, id, selection, "text/csv; charset=utf-8", move |records| records.csv(table))
        .await
}

async fn replay(
    State(api): State<Shared>,
    Path((id, number)): Path<(String, u32)>,
) -> ApiResult<Json<String>> {
    api.database.slow.read(move |db| sessions::replay(db, &id, number)).await.map(Json)
}

/// Sent as they are read, because together they can be larger than memory.
async fn replays(State(api): State<Shared>, Path(id): Path<String>) -> ApiResult<Response> {
    let (shelf, known) = (api.shelf.clone(), id.clone());
    api.database.quick.read(move |db| shelf.get(db, &known)).await?;
    let lines = stream::try_unfold(0, move |after| {
        let (api, id) = (api.clone(), id.clone());
        async move {
            let some =
                api.database.slow.read(move |db| sessions::replays_after(db, &id, after)).await?;
            let line = |(number, code): &(u32, String)| replay_line(*number, code);
            ApiResult::Ok(
                some.last().map(|(last, _)| (some.iter().map(line).collect::<String>(), *last)),
            )
        }
    });
    Ok(([(CONTENT_TYPE, "application/jsonl")], Stream::from_stream(lines)).into_response())
}

async fn submissions(
    State(api): State<Shared>,
    Query(GameQuery { game }): Query<GameQuery>,
) -> ApiResult<Json<Vec<Submission>>> {
    api.database.slow.read(move |db| leaderboard::submissions(db, &game)).await.map(Json)
}

async fn set_hidden(
    State(api): State<Shared>,
    Path(id): Path<u32>,
    Body(hidden): Body<bool>,
) -> ApiResult<StatusCode> {
    api.database.write(move |db| leaderboard::set_hidden(db, id, hidden)).await?;
    api.boards.note_new_contenders();
    Ok(DONE)
}
