//! The errors that the server answers with, and its log.

use std::fmt::Display;
use std::io::{self, Write};

use axum::Json;
use axum::http::StatusCode;
use axum::http::header::RETRY_AFTER;
use axum::response::{AppendHeaders, IntoResponse, Response};

use crate::reading::ParseError;

/// The result of a request, or of a step of one.
pub type ApiResult<T = ()> = Result<T, ApiError>;

/// An HTTP status, and a message for the user.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{message}")]
pub struct ApiError {
    status: StatusCode,
    message: String,
}

impl ApiError {
    pub fn new(status: StatusCode, message: impl Into<String>) -> Self {
        Self { status, message: message.into() }
    }

    pub fn not_found(what: &str) -> Self {
        Self::new(StatusCode::NOT_FOUND, format!("there is no such {what}"))
    }

    /// The server's own failure. The page keeps what it sent, and tries again.
    pub fn storage(cause: impl Display) -> Self {
        Self::new(StatusCode::SERVICE_UNAVAILABLE, format!("the database failed: {cause}"))
    }
}

/// Fails with `status` and `message` unless the condition holds.
pub fn require(condition: bool, status: StatusCode, message: impl Into<String>) -> ApiResult {
    if condition { Ok(()) } else { Err(ApiError::new(status, message)) }
}

/// Tells the host, on standard error. With the disk full that may fail too, and serving goes on.
pub fn log(message: impl Display) {
    let _ = writeln!(io::stderr(), "{message}");
}

impl From<ParseError> for ApiError {
    fn from(error: ParseError) -> Self {
        Self::new(StatusCode::UNPROCESSABLE_ENTITY, error.to_string())
    }
}

impl From<rusqlite::Error> for ApiError {
    fn from(error: rusqlite::Error) -> Self {
        Self::storage(error)
    }
}

impl IntoResponse for ApiError {
    fn into_response(self) -> Response {
        let Self { status, message } = self;
        if status.is_server_error() {
            log(format_args!("error: {message}"));
        }
        let is_temporary = status.is_server_error() || status == StatusCode::TOO_MANY_REQUESTS;
        let retry = AppendHeaders(is_temporary.then_some((RETRY_AFTER, "1")));
        (status, retry, Json(serde_json::json!({ "error": message }))).into_response()
    }
}
