//! Rates of requests. Addresses are held in memory for this alone, until their allowance is whole again.

use std::hash::Hash;
use std::net::{IpAddr, Ipv6Addr, SocketAddr};
use std::num::NonZeroU32;
use std::time::Duration;

use axum::extract::{ConnectInfo, Request, State};
use axum::http::StatusCode;
use axum::middleware::Next;
use axum::response::Response;
use governor::{DefaultKeyedRateLimiter, Quota, RateLimiter};

use super::Shared;
use super::forwarded::Proxy;
use crate::server::error::{ApiError, ApiResult};
use crate::server::store;

pub struct Limits {
    proxy: Option<Proxy>,
    /// Wide enough for a lecture hall behind one address.
    per_address: Allowance<Address>,
    /// Wide enough for all that a participant queued while offline.
    pub per_token: Allowance<store::Hash>,
    pub starts: Allowance<Address>,
    pub votes: Allowance<Address>,
    pub submissions: Allowance<Address>,
}

impl Limits {
    pub fn new(behind_proxy: bool) -> Self {
        Self {
            proxy: behind_proxy.then(Proxy::new),
            per_address: Allowance::new("requests from one address", 50_000, 60_000),
            per_token: Allowance::new("requests from one person", 300, 600),
            starts: Allowance::new("starts from one address", 2000, 60),
            votes: Allowance::new("votes from one address", 1000, 300),
            submissions: Allowance::new("submissions from one address", 60, 1),
        }
    }
}

pub struct Allowance<Key: Clone + Eq + Hash> {
    limiter: DefaultKeyedRateLimiter<Key>,
    error: ApiError,
}

impl<Key: Clone + Eq + Hash> Allowance<Key> {
    fn new(what: &str, at_once: u32, a_minute: u32) -> Self {
        let [burst, rate] =
            [at_once, a_minute].map(|n| NonZeroU32::new(n).expect("it allows some"));
        let message =
            format!("too many {what}: the limit is {at_once} at once, then {a_minute} a minute");
        Self {
            limiter: RateLimiter::keyed(Quota::per_minute(rate).allow_burst(burst)),
            error: ApiError::new(StatusCode::TOO_MANY_REQUESTS, message),
        }
    }

    pub fn spend(&self, key: &Key) -> ApiResult {
        self.limiter.check_key(key).map_err(|_| self.error.clone())
    }

    fn forget_idle(&self) {
        self.limiter.retain_recent();
        self.limiter.shrink_to_fit();
    }
}

/// Where a request came from. One subscriber has a whole IPv6 network, so that counts as one.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Address(IpAddr);

pub async fn admit(
    State(api): State<Shared>,
    ConnectInfo(peer): ConnectInfo<SocketAddr>,
    mut request: Request,
    next: Next,
) -> ApiResult<Response> {
    let forwarded = api.limits.proxy.as_ref().and_then(|proxy| proxy.visitor(request.headers()));
    let source = forwarded.unwrap_or(peer.ip());
    let address = Address(match source.to_canonical() {
        IpAddr::V6(v6) => Ipv6Addr::from_bits(v6.to_bits() >> 64 << 64).into(),
        v4 => v4,
    });
    api.limits.per_address.spend(&address)?;
    request.extensions_mut().insert(address);
    Ok(next.run(request).await)
}

pub async fn keep_forgetting(api: Shared) {
    let Limits { per_address, per_token, starts, votes, submissions, .. } = &api.limits;
    loop {
        tokio::time::sleep(Duration::from_secs(60)).await;
        per_token.forget_idle();
        [per_address, starts, votes, submissions].into_iter().for_each(Allowance::forget_idle);
    }
}
