//! The routes under `/api`. `docs/hosting.md` lists them.

mod forwarded;
mod host;
mod leaderboard;
mod limits;
mod participant;
mod request;

use std::sync::Arc;

use axum::http::header::CACHE_CONTROL;
use axum::http::{HeaderValue, StatusCode};
use axum::routing::get;
use axum::{Json, Router, middleware};
use tower_http::set_header::SetResponseHeaderLayer;

use self::leaderboard::Boards;
use self::limits::Limits;
use super::database::Database;
use super::error::ApiError;
use super::store::studies::Shelf;
use super::store::{Hash, hash};

type Shared = Arc<Api>;

pub struct Api {
    database: Database,
    shelf: Arc<Shelf>,
    boards: Arc<Boards>,
    limits: Limits,
    secret: Hash,
}

pub fn routes(database: Database, secret: &str, behind_proxy: bool) -> Router {
    let api = Arc::new(Api {
        database,
        shelf: Arc::default(),
        boards: Arc::default(),
        limits: Limits::new(behind_proxy),
        secret: hash(secret),
    });
    tokio::spawn(limits::keep_forgetting(api.clone()));
    let version = serde_json::json!({ "solarium": env!("CARGO_PKG_VERSION") });
    let hosts_only = middleware::from_fn_with_state(api.clone(), host::admit);
    Router::new()
        .route("/server", get(Json(version)))
        .nest("/studies", participant::routes())
        .nest("/leaderboard", leaderboard::routes())
        .nest("/host", host::routes().layer(hosts_only))
        .fallback(async || ApiError::not_found("route"))
        .method_not_allowed_fallback(async || {
            ApiError::new(StatusCode::METHOD_NOT_ALLOWED, "this route takes another method")
        })
        .layer(middleware::from_fn_with_state(api.clone(), limits::admit))
        .layer(SetResponseHeaderLayer::overriding(
            CACHE_CONTROL,
            HeaderValue::from_static("no-store"),
        ))
        .with_state(api)
}
