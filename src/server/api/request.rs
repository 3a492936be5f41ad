//! Reading requests: bodies within their limits, and tokens.

use std::time::Duration;

use axum::extract::{FromRequest, FromRequestParts, Request};
use axum::http::header::AUTHORIZATION;
use axum::http::request::Parts;
use axum::http::{HeaderMap, StatusCode};
use futures_util::StreamExt;
use serde::de::DeserializeOwned;
use tokio::time::{Instant, timeout_at};

use super::Shared;
use crate::reading::typed;
use crate::server::error::{ApiError, ApiResult};
use crate::server::store::{Hash, hash};

/// Room for a study, or for two of the longest replays.
const MAX_BODY_BYTES: usize = 1_000_000;
/// A sender who is cut off in mid-sentence sees a broken connection instead of the reason.
const MOST_BYTES_HEARD_OUT: usize = 16 * MAX_BODY_BYTES;
const LONGEST_UPLOAD: Duration = Duration::from_secs(60);
const TOKEN_CHARS: std::ops::RangeInclusive<usize> = 16..=128;

pub struct RawBody(pub Vec<u8>);

impl<S: Sync> FromRequest<S> for RawBody {
    type Rejection = ApiError;

    async fn from_request(request: Request, _: &S) -> ApiResult<Self> {
        let cut_off = || {
            ApiError::new(
                StatusCode::REQUEST_TIMEOUT,
                "the request did not arrive whole within a minute",
            )
        };
        let mut chunks = request.into_body().into_data_stream();
        let (mut bytes, mut length) = (Vec::new(), 0);
        let deadline = Instant::now() + LONGEST_UPLOAD;
        while length <= MOST_BYTES_HEARD_OUT
            && let Some(chunk) = timeout_at(deadline, chunks.next()).await.map_err(|_| cut_off())?
        {
            let chunk = chunk.map_err(|_| cut_off())?;
            length += chunk.len();
            if length <= MAX_BODY_BYTES {
                bytes.extend_from_slice(&chunk);
            }
        }
        if length > MAX_BODY_BYTES {
            return Err(ApiError::new(
                StatusCode::PAYLOAD_TOO_LARGE,
                "the request is over the limit of 1 MB",
            ));
        }
        Ok(Self(bytes))
    }
}

/// A body of JSON that is quick to read. One with playables is not, since reading them plays their
/// proofs through: take a [`RawBody`], spend the allowance, and read it on a blocking thread.
pub struct Body<T>(pub T);

impl<S: Sync, T: DeserializeOwned> FromRequest<S> for Body<T> {
    type Rejection = ApiError;

    async fn from_request(request: Request, state: &S) -> ApiResult<Self> {
        Ok(Self(typed(&RawBody::from_request(request, state).await?.0)?))
    }
}

/// The address's query, refused as everything else is.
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
        let token = hash(token.ok_or_else(|| {
            ApiError::new(
                StatusCode::UNAUTHORIZED,
                "this needs a bearer token of 16 to 128 characters",
            )
        })?);
        api.limits.per_token.spend(&token)?;
        Ok(Self(token))
    }
}

pub fn bearer(headers: &HeaderMap) -> Option<&str> {
    headers.get(AUTHORIZATION)?.to_str().ok()?.strip_prefix("Bearer ")
}
