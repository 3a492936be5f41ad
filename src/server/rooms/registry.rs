//! All the rooms by their ids, each with the queues of its connections.

use std::collections::HashMap;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use tokio::sync::mpsc;

use super::capacity::{Capacity, Permit};
use super::ice::IceServers;
use crate::duel::messages::{CloseCause, Destination, Hello, Notice};
use crate::duel::room::{Outgoing, Room, Visitor};
use crate::entropy::fresh_token;
use crate::games::find;
use crate::reading::ParseError;
use crate::server::limits::Address;

/// A visitor who falls so many messages behind is dropped, and can join again.
const QUEUE_LENGTH: usize = 1024;
const TICK: Duration = Duration::from_secs(1);

/// Why a connection is ended.
pub struct Closing(pub CloseCause, pub String);

impl Closing {
    pub fn refused(reason: impl ToString) -> Self {
        Self(CloseCause::Refused, reason.to_string())
    }
}

impl From<ParseError> for Closing {
    fn from(error: ParseError) -> Self {
        Self::refused(error)
    }
}

fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// A room with its connections.
struct Hosted {
    game: &'static str,
    opened: Instant,
    inner: Mutex<(Room, HashMap<Visitor, mpsc::Sender<Outgoing>>)>,
    _permit: Permit,
}

impl Hosted {
    /// Acts on the room, and delivers what it sends. `action` is given the time.
    fn with<T>(&self, action: impl FnOnce(&mut Room, f64) -> T) -> T {
        let (room, queues) = &mut *locked(&self.inner);
        let result = action(room, self.opened.elapsed().as_secs_f64());
        for (visitor, message) in room.outbox.drain(..) {
            if queues.get(&visitor).is_some_and(|queue| queue.try_send(message).is_err()) {
                queues.remove(&visitor);
            }
        }
        result
    }
}

/// One connection's place in a room, which it leaves when this is dropped.
pub struct Membership {
    hosted: Arc<Hosted>,
    visitor: Visitor,
    pub queue: mpsc::Receiver<Outgoing>,
}

impl Membership {
    pub fn with<T>(&self, action: impl FnOnce(&mut Room, Visitor, f64) -> T) -> T {
        self.hosted.with(|room, now| action(room, self.visitor, now))
    }
}

impl Drop for Membership {
    fn drop(&mut self) {
        locked(&self.hosted.inner).1.remove(&self.visitor);
        self.with(Room::disconnect);
    }
}

/// A server's rooms.
pub struct Rooms {
    by_id: Mutex<HashMap<String, Arc<Hosted>>>,
    visitors: AtomicU64,
    rooms: Capacity,
    pub sockets: Capacity,
    ice: IceServers,
}

impl Rooms {
    pub fn new(ice: IceServers) -> Self {
        Self {
            by_id: Mutex::default(),
            visitors: AtomicU64::new(0),
            rooms: Capacity::new("rooms", 1000, 250),
            sockets: Capacity::new("connections to rooms", 4000, 1000),
            ice,
        }
    }

    /// Returns the visitor's place, and the message to send before those in its queue.
    pub fn join(&self, hello: &Hello, from: Address) -> Result<(Membership, Notice), Closing> {
        let (id, hosted) = match &hello.room {
            Destination::New { game, place } => {
                (fresh_token().map_err(Closing::refused)?, self.open(game, place, from)?)
            }
            Destination::Id(id) => {
                let gone = "there is no such room: it has expired, or the server was restarted";
                let hosted = locked(&self.by_id).get(id).cloned();
                (id.clone(), hosted.ok_or_else(|| Closing(CloseCause::Gone, gone.into()))?)
            }
        };
        let (sender, queue) = mpsc::channel(QUEUE_LENGTH);
        let visitor = self.visitors.fetch_add(1, Ordering::Relaxed);
        locked(&hosted.inner).1.insert(visitor, sender);
        let member = Membership { hosted: hosted.clone(), visitor, queue };
        let seat = member
            .with(|room, visitor, now| room.join(visitor, &hello.tab, &hello.browser, now))?;
        let game = hosted.game.to_owned();
        if matches!(hello.room, Destination::New { .. }) {
            locked(&self.by_id).insert(id.clone(), hosted);
        }
        let ice_servers = seat.map(|_| self.ice.for_player()).unwrap_or_default();
        Ok((member, Notice::Welcome { id, game, seat, ice_servers }))
    }

    fn open(&self, game: &str, place: &str, from: Address) -> Result<Arc<Hosted>, Closing> {
        let found = find(game).and_then(|game| Some((game.id(), game.versus()?)));
        let (game, versus) = found.ok_or_else(|| Closing::refused("that game is not for two"))?;
        let _permit = self.rooms.take(from).map_err(Closing::refused)?;
        let inner = Mutex::new((Room::new(versus, place, 0.0)?, HashMap::new()));
        Ok(Arc::new(Hosted { game, opened: Instant::now(), inner, _permit }))
    }

    fn all(&self) -> Vec<(String, Arc<Hosted>)> {
        locked(&self.by_id).iter().map(|(id, hosted)| (id.clone(), hosted.clone())).collect()
    }

    /// Keeps the rooms' time limits, and removes the rooms that have expired.
    pub async fn keep_time(self: Arc<Self>) {
        loop {
            tokio::time::sleep(TICK).await;
            for (id, hosted) in self.all() {
                if !hosted.with(Room::tick) {
                    locked(&self.by_id).remove(&id);
                }
            }
        }
    }

    /// Tells everybody why their room ends, and waits a moment for that to be sent.
    pub async fn close(&self) {
        for (_, hosted) in self.all() {
            hosted.with(|room, _| room.close("the server is stopping, and its rooms end with it"));
        }
        let deadline = Instant::now() + Duration::from_millis(500);
        while !self.sockets.is_unused() && Instant::now() < deadline {
            tokio::time::sleep(Duration::from_millis(10)).await;
        }
    }
}
