//! The routes for taking part in a study.

use axum::extract::Path;
use axum::response::NoContent;
use axum::routing::{get, post, put};
use axum::{Json, Router};

use super::request::{Body, Token};
use super::state::{Api, Shared};
use crate::server::database::blocking;
use crate::server::error::ApiResult;
use crate::server::limits::ClientAddress;
use crate::server::store::participants::ParticipantKey;
use crate::study::messages::{Receipt, Start, StudyInfo};
use crate::study::{Answer, Play};

/// Most routes answer with how far the participant has got.
type Reply = ApiResult<Json<Receipt>>;

pub fn routes() -> Router<Shared> {
    Router::new()
        .route("/{study}", get(info))
        .route("/{study}/me", get(resume).put(start).delete(withdraw))
        .route("/{study}/me/plays", post(play))
        .route("/{study}/me/answers/{turn}", put(answer))
}

fn key(api: &Api, study: String, Token(token): Token) -> ParticipantKey {
    ParticipantKey { cache: api.studies.clone(), study, token }
}

/// Changes nothing, so a link's preview uses no invitation up.
async fn info(api: Api, study: Path<String>) -> ApiResult<Json<StudyInfo>> {
    let cache = api.studies.clone();
    let (cached, open) = api.database.quick.read(move |db| cache.get(db, &study)).await?;
    let invited_only = cached.study.invited_only;
    Ok(Json(StudyInfo { script: cached.script.clone(), open, invited_only }))
}

async fn resume(api: Api, Path(study): Path<String>, token: Token) -> Reply {
    let key = key(&api, study, token);
    api.database.quick.read(move |db| key.find(db)?.receipt(db)).await.map(Json)
}

async fn start(
    api: Api,
    Path(study): Path<String>,
    from: ClientAddress,
    token: Token,
    Body(start): Body<Start>,
) -> Reply {
    api.limits.starts.check(&from)?;
    let key = key(&api, study, token);
    api.database.write(move |db| key.start(db, &start)?.receipt(db)).await.map(Json)
}

async fn play(api: Api, Path(study): Path<String>, token: Token, Body(play): Body<Play>) -> Reply {
    let key = key(&api, study, token);
    let finder = key.clone();
    let who = api.database.quick.read(move |db| finder.find(db)).await?;
    // Playing it through takes milliseconds, which the one writer cannot spare.
    let checked = blocking(move || Ok((who.cached.script.check_play(&who.turns, &play)?, play)));
    let (result, play) = checked.await?;
    api.database.write(move |db| key.find(db)?.add_play(db, &play, result)).await.map(Json)
}

async fn answer(api: Api, path: Path<(String, usize)>, token: Token, body: Body<Answer>) -> Reply {
    let (study, turn) = path.0;
    let key = key(&api, study, token);
    api.database.write(move |db| key.find(db)?.add_answer(db, turn, &body.0)).await.map(Json)
}

async fn withdraw(api: Api, Path(study): Path<String>, token: Token) -> ApiResult<NoContent> {
    let key = key(&api, study, token);
    api.database.erase(move |db| key.withdraw(db)).await.and(Ok(NoContent))
}
