//! Taking part in a study.

use axum::extract::{Path, State};
use axum::http::StatusCode;
use axum::routing::{get, post, put};
use axum::{Extension, Json, Router};

use super::Shared;
use super::limits::Address;
use super::request::{Body, Token};
use crate::server::database::blocking;
use crate::server::error::ApiResult;
use crate::server::store::participants::Key;
use crate::study::messages::{Receipt, Start, StudyInfo};
use crate::study::session::{Answer, Play};

pub fn routes() -> Router<Shared> {
    Router::new()
        .route("/{study}", get(doorstep))
        .route("/{study}/me", get(resume).put(start).delete(withdraw))
        .route("/{study}/me/plays", post(play))
        .route("/{study}/me/answers/{turn}", put(answer))
}

fn key(api: &Shared, study: String, Token(token): Token) -> Key {
    Key { shelf: api.shelf.clone(), study, token }
}

/// Changes nothing, so a link's preview uses nothing up.
async fn doorstep(
    State(api): State<Shared>,
    Path(study): Path<String>,
) -> ApiResult<Json<StudyInfo>> {
    let shelf = api.shelf.clone();
    let (prepared, open) = api.database.quick.read(move |db| shelf.get(db, &study)).await?;
    let invited_only = prepared.study.invited_only;
    Ok(Json(StudyInfo { script: prepared.script.clone(), open, invited_only }))
}

async fn resume(
    State(api): State<Shared>,
    Path(study): Path<String>,
    token: Token,
) -> ApiResult<Json<Receipt>> {
    let key = key(&api, study, token);
    api.database.quick.read(move |db| key.find(db)?.receipt(db)).await.map(Json)
}

async fn start(
    State(api): State<Shared>,
    Path(study): Path<String>,
    Extension(address): Extension<Address>,
    token: Token,
    Body(start): Body<Start>,
) -> ApiResult<Json<Receipt>> {
    api.limits.starts.spend(&address)?;
    let key = key(&api, study, token);
    api.database.write(move |db| key.start(db, &start)?.receipt(db)).await.map(Json)
}

async fn play(
    State(api): State<Shared>,
    Path(study): Path<String>,
    token: Token,
    Body(play): Body<Play>,
) -> ApiResult<Json<Receipt>> {
    let key = key(&api, study, token);
    let finder = key.clone();
    let who = api.database.quick.read(move |db| finder.find(db)).await?;
    // Playing it through takes milliseconds, which the one writer cannot spare.
    let (showing, play) =
        blocking(move || Ok((who.prepared.script.judge(&who.turns, &play)?, play))).await?;
    let stored = api.database.write(move |db| {
        let participant = key.find(db)?;
        participant.add_play(db, &play, showing)?;
        participant.receipt(db)
    });
    stored.await.map(Json)
}

async fn answer(
    State(api): State<Shared>,
    Path((study, turn)): Path<(String, usize)>,
    token: Token,
    Body(answer): Body<Answer>,
) -> ApiResult<Json<Receipt>> {
    let key = key(&api, study, token);
    let stored = api.database.write(move |db| {
        let mut participant = key.find(db)?;
        participant.add_answer(db, turn, &answer)?;
        participant.receipt(db)
    });
    stored.await.map(Json)
}

async fn withdraw(
    State(api): State<Shared>,
    Path(study): Path<String>,
    token: Token,
) -> ApiResult<StatusCode> {
    let key = key(&api, study, token);
    api.database.erase(move |db| key.withdraw(db)).await?;
    Ok(StatusCode::NO_CONTENT)
}
