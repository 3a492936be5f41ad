//! Rate limits. Addresses are held in memory for these alone, until their quota has refilled.

use std::hash::Hash;
use std::net::{IpAddr, Ipv6Addr, SocketAddr};
use std::num::NonZeroU32;
use std::sync::Arc;
use std::time::Duration;

use axum::Extension;
use axum::extract::{ConnectInfo, Request, State};
use axum::http::StatusCode;
use axum::middleware::Next;
use axum::response::Response;
use governor::{DefaultKeyedRateLimiter, Quota, RateLimiter};
use tokio::sync::Semaphore;

use super::database::blocking;
use super::forwarded;
use crate::server::error::{ApiError, ApiResult};
use crate::server::store;

const SLOW_REQUESTS_AT_ONCE: usize = 2;
const MAX_WAIT: Duration = Duration::from_secs(20);

/// All the server's rate limits.
pub struct Limits {
    behind_proxy: bool,
    /// Wide enough for a lecture hall behind one address.
    per_address: RateLimit<Address>,
    /// Wide enough for all that a participant queued while offline.
    pub per_token: RateLimit<store::Hash>,
    pub starts: RateLimit<Address>,
    pub votes: RateLimit<Address>,
    pub submissions: RateLimit<Address>,
    /// Checking a score takes about a second.
    pub scores: RateLimit<Address>,
    pub previews: RateLimit<Address>,
    pub joins: RateLimit<Address>,
    /// One that names a stage has it checked, which takes about a millisecond.
    pub room_messages: RateLimit<Address>,
    /// The queues for scores, previews and joining, which are apart so that none can hold another up.
    pub checking: Queue,
    pub drawing: Queue,
    pub joining: Queue,
}

impl Limits {
    pub fn new(behind_proxy: bool) -> Self {
        Self {
            behind_proxy,
            per_address: RateLimit::new("requests from one address", 50_000, 60_000),
            per_token: RateLimit::new("requests from one person", 300, 600),
            starts: RateLimit::new("starts from one address", 2000, 60),
            votes: RateLimit::new("votes from one address", 1000, 300),
            submissions: RateLimit::new("submissions from one address", 60, 1),
            scores: RateLimit::new("scores from one address", 30, 6),
            previews: RateLimit::new("previews for one address", 60, 60),
            joins: RateLimit::new("visits to rooms from one address", 1000, 300),
            room_messages: RateLimit::new("messages to rooms from one address", 5000, 6000),
            checking: Queue::new(),
            drawing: Queue::new(),
            joining: Queue::new(),
        }
    }
}

/// Slow work that anybody may ask for takes turns, and so leaves the other threads to the studies.
pub struct Queue(Arc<Semaphore>);

impl Queue {
    fn new() -> Self {
        Self(Arc::new(Semaphore::new(SLOW_REQUESTS_AT_ONCE)))
    }

    pub async fn run<T: Send + 'static>(
        &self,
        work: impl FnOnce() -> ApiResult<T> + Send + 'static,
    ) -> ApiResult<T> {
        let busy = || ApiError::new(StatusCode::TOO_MANY_REQUESTS, "the server is busy");
        let turn = tokio::time::timeout(MAX_WAIT, self.0.clone().acquire_owned()).await;
        let turn = turn.map_err(|_| busy())?.map_err(|_| busy())?;
        // The turn lasts as long as the work, even if its caller hangs up.
        blocking(move || (work(), turn).0).await
    }
}

/// A limit on one kind of request, for each address or token.
pub struct RateLimit<Key: Clone + Eq + Hash> {
    limiter: DefaultKeyedRateLimiter<Key>,
    error: ApiError,
}

impl<Key: Clone + Eq + Hash> RateLimit<Key> {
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

    pub fn check(&self, key: &Key) -> ApiResult {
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

/// The extractor of the address that [`limit_by_address`] found.
pub type ClientAddress = Extension<Address>;

pub async fn limit_by_address(
    State(limits): State<Arc<Limits>>,
    ConnectInfo(peer): ConnectInfo<SocketAddr>,
    mut request: Request,
    next: Next,
) -> ApiResult<Response> {
    let forwarded = limits.behind_proxy.then(|| forwarded::visitor(request.headers()));
    let source = forwarded.flatten().unwrap_or(peer.ip());
    let address = Address(match source.to_canonical() {
        IpAddr::V6(v6) => Ipv6Addr::from_bits(v6.to_bits() >> 64 << 64).into(),
        v4 => v4,
    });
    limits.per_address.check(&address)?;
    request.extensions_mut().insert(address);
    Ok(next.run(request).await)
}

pub async fn forget_idle_every_minute(limits: Arc<Limits>) {
    let Limits {
        per_address,
        per_token,
        starts,
        votes,
        submissions,
        scores,
        previews,
        joins,
        room_messages,
        ..
    } = &*limits;
    loop {
        tokio::time::sleep(Duration::from_secs(60)).await;
        per_token.forget_idle();
        [per_address, starts, votes, submissions, scores, previews, joins, room_messages]
            .into_iter()
            .for_each(RateLimit::forget_idle);
    }
}
