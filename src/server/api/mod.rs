//! The routes under `/api`. `docs/hosting.md` lists them.

mod daily;
mod host;
mod leaderboard;
mod participant;
mod request;
mod state;

use std::sync::Arc;

use axum::http::header::CACHE_CONTROL;
use axum::http::{HeaderValue, StatusCode};
use axum::routing::get;
use axum::{Json, Router, middleware};
use tower_http::set_header::SetResponseHeaderLayer;

use self::state::ApiState;
use super::database::Database;
use super::error::ApiError;
use super::limits::{Limits, limit_by_address};
use super::rooms::{self, RELEASE, Rooms};
use super::store::hash;

pub fn routes(database: Database, secret: &str, limits: Arc<Limits>, rooms: Arc<Rooms>) -> Router {
    let (studies, leaderboards) = Default::default();
    let api = Arc::new(ApiState { database, studies, leaderboards, limits, secret: hash(secret) });
    let version = serde_json::json!({ "solarium": env!("CARGO_PKG_VERSION"), "release": RELEASE });
    let hosts_only = middleware::from_fn_with_state(api.clone(), host::require_secret);
    let no_store = HeaderValue::from_static("no-store");
    Router::new()
        .route("/server", get(Json(version)))
        .nest("/studies", participant::routes())
        .nest("/leaderboard", leaderboard::routes())
        .nest("/daily", daily::routes())
        .nest("/rooms", rooms::routes(rooms, api.limits.clone()))
        .nest("/host", host::routes().layer(hosts_only))
        .fallback(async || ApiError::not_found("route"))
        .method_not_allowed_fallback(async || {
            ApiError::new(StatusCode::METHOD_NOT_ALLOWED, "this route takes another method")
        })
        .layer(middleware::from_fn_with_state(api.limits.clone(), limit_by_address))
        .layer(SetResponseHeaderLayer::overriding(CACHE_CONTROL, no_store))
        .with_state(api)
}
