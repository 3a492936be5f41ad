//! Reading requests: bodies within their limits, and tokens.

use std::time::Duration;

use axum::extract::{FromRequest, FromRequestParts, Request};
use axum::http::header::AUTHORIZATION;
use axum::http::request::Parts;
use axum::http::{HeaderMap, StatusCode};
use futures_util::StreamExt;
use serde::de::DeserializeOwned;
use tokio::time::{Instant, timeout_at};

use super::state::Shared;
use crate::reading::typed;
use crate::server::error::{ApiError, ApiResult, require};
use crate::server::store::{Hash, hash};

/// Room for a study, or for two of the longest replays.
const MAX_BODY_BYTES: usize = 1_000_000;
/// An oversized body is read this far, or its sender would see a broken connection, not the reason.
const MAX_DRAINED_BYTES: usize = 16 * MAX_BODY_BYTES;
const UPLOAD_TIMEOUT: Duration = Duration::from_secs(60);
const TOKEN_CHARS: std::ops::RangeInclusive<usize> = 16..=128;

/// A request's body, of at most [`MAX_BODY_BYTES`].
pub struct RawBody(pub Vec<u8>);

impl<S: Sync> FromRequest<S> for RawBody {
    type Rejection = ApiError;

    async fn from_request(request: Request, _: &S) -> ApiResult<Self> {
        let message = "the request did not arrive whole within a minute";
        let cut_off = || ApiError::new(StatusCode::REQUEST_TIMEOUT, message);
        let mut chunks = request.into_body().into_data_stream();
        let (mut bytes, mut length) = (Vec::new(), 0);
        let deadline = Instant::now() + UPLOAD_TIMEOUT;
        while length <= MAX_DRAINED_BYTES
            && let Some(chunk) = timeout_at(deadline, chunks.next()).await.map_err(|_| cut_off())?
        {
            let chunk = chunk.map_err(|_| cut_off())?;
            length += chunk.len();
            if length <= MAX_BODY_BYTES {
                bytes.extend_from_slice(&chunk);
            }
        }
        let message = "the request is over the limit of 1 MB";
        require(length <= MAX_BODY_BYTES, StatusCode::PAYLOAD_TOO_LARGE, message)?;
        Ok(Self(bytes))
    }
}

/// A body of JSON that is quick to read. One with playables is not, since reading them plays their
/// proofs through: take a [`RawBody`], check the rate limit, and read it on a blocking thread.
pub struct Body<T>(pub T);

impl<S: Sync, T: DeserializeOwned> FromRequest<S> for Body<T> {
    type Rejection = ApiError;

    async fn from_request(request: Request, state: &S) -> ApiResult<Self> {
        Ok(Self(typed(&RawBody::from_request(request, state).await?.0)?))
    }
}

/// The URL's query. Unlike axum's extractor, it refuses with an [`ApiError`].
pub struct Query<T>(pub T);

impl<S: Sync, T: DeserializeOwned> FromRequestParts<S> for Query<T> {
    type Rejection = ApiError;

    async fn from_request_parts(parts: &mut Parts, _: &S) -> ApiResult<Self> {
        let query = axum::extract::Query::try_from_uri(&parts.uri);
        Ok(Self(query.map_err(|error| ApiError::new(error.status(), error.body_text()))?.0))
    }
}

/// The hash of the token that a participant or voter made up, and by which alone they are known.
pub struct Token(pub Hash);

impl FromRequestParts<Shared> for Token {
    type Rejection = ApiError;

    async fn from_request_parts(parts: &mut Parts, api: &Shared) -> ApiResult<Self> {
        let token = bearer(&parts.headers).filter(|token| TOKEN_CHARS.contains(&token.len()));
        let message = "this needs a bearer token of 16 to 128 characters";
        let token = hash(token.ok_or_else(|| ApiError::new(StatusCode::UNAUTHORIZED, message))?);
        api.limits.per_token.check(&token)?;
        Ok(Self(token))
    }
}

pub fn bearer(headers: &HeaderMap) -> Option<&str> {
    headers.get(AUTHORIZATION)?.to_str().ok()?.strip_prefix("Bearer ")
}
