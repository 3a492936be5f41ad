//! One visitor's WebSocket: its greeting, its limits, and the reason for its end.
//!
//! Any site may connect, so that a static one can use a server's rooms. No cookie is ever read.

use std::num::NonZeroU32;
use std::sync::Arc;
use std::time::{Duration, Instant};

use axum::Router;
use axum::extract::State;
use axum::extract::ws::{CloseFrame, Message, WebSocket, WebSocketUpgrade, close_code};
use axum::response::Response;
use axum::routing::get;
use governor::{DefaultDirectRateLimiter, Quota, RateLimiter};
use serde::Deserialize;
use tokio::time::{interval, timeout};

use super::registry::{Closing, Membership, Rooms};
use crate::duel::messages::{CloseCause, Hello, Notice};
use crate::duel::packet::Packet;
use crate::duel::room::{MAX_MESSAGE_BYTES, Outgoing};
use crate::reading::typed;
use crate::server::limits::{Address, ClientAddress, Limits};

/// A digest of the sources of the page and the rules. The page holds its own.
pub const RELEASE: &str = env!("SOLARIUM_RELEASE");
const PING_INTERVAL: Duration = Duration::from_secs(1);
/// A connection that takes this long to greet, to answer a ping or to take a message is dead.
const PATIENCE: Duration = Duration::from_secs(10);
/// The library's own buffer is 128 KiB, and messages are small.
const READ_BUFFER_BYTES: usize = 4096;

pub fn routes<S>(rooms: Arc<Rooms>, limits: Arc<Limits>) -> Router<S> {
    Router::new().route("/", get(upgrade)).with_state((rooms, limits))
}

async fn upgrade(
    State((rooms, limits)): State<(Arc<Rooms>, Arc<Limits>)>,
    from: ClientAddress,
    request: WebSocketUpgrade,
) -> Response {
    let request = request
        .read_buffer_size(READ_BUFFER_BYTES)
        .max_frame_size(MAX_MESSAGE_BYTES)
        .max_message_size(MAX_MESSAGE_BYTES);
    // A page cannot read why an upgrade failed, so even a refusal is sent on the socket.
    request.on_upgrade(async move |mut socket| {
        let permit = limits
            .joins
            .check(&from)
            .map_err(|error| error.to_string())
            .and_then(|()| rooms.sockets.take(from.0));
        let closing = match &permit {
            Ok(_) => converse(&mut socket, rooms, &limits, from.0).await.err(),
            Err(reason) => Some(Closing::refused(reason)),
        };
        if let Some(Closing(cause, reason)) = closing {
            let code =
                if cause == CloseCause::Refused { close_code::POLICY } else { close_code::NORMAL };
            // A close frame's own reason holds only 123 bytes.
            let short = reason.chars().filter(char::is_ascii).take(120).collect::<String>().into();
            let _ = send(&mut socket, text_of(&Notice::Closed { cause, reason })).await
                && send(&mut socket, Message::Close(Some(CloseFrame { code, reason: short })))
                    .await;
            drop(permit);
            // Closing with messages unread would reset the connection, and could lose the reason.
            let drain = async { while let Some(Ok(_)) = socket.recv().await {} };
            let _ = timeout(PING_INTERVAL, drain).await;
        }
    })
}

fn text_of(notice: &Notice) -> Message {
    Message::text(serde_json::to_string(notice).expect("it is plain data"))
}

async fn send(socket: &mut WebSocket, message: Message) -> bool {
    matches!(timeout(PATIENCE, socket.send(message)).await, Ok(Ok(())))
}

/// Returns nothing if the connection has ended.
async fn receive(socket: &mut WebSocket) -> Result<Option<Message>, Closing> {
    use tungstenite::Error::{Capacity, Utf8};
    let error = match socket.recv().await {
        None | Some(Ok(Message::Close(_))) => return Ok(None),
        Some(Ok(message)) => return Ok(Some(message)),
        Some(Err(error)) => error.into_inner(),
    };
    match error.downcast_ref() {
        Some(Capacity(_)) => {
            Err(Closing::refused(format!("a message has at most {MAX_MESSAGE_BYTES} bytes")))
        }
        Some(Utf8(_)) => Err(Closing::refused("a message is not UTF-8")),
        _ => Ok(None),
    }
}

/// The release is checked first, since another release's greeting may have any other shape.
fn read_hello(text: &str) -> Result<Hello, Closing> {
    #[derive(Deserialize)]
    struct AnyHello {
        release: String,
    }
    let hello = typed::<Hello>(text.as_bytes());
    let release = match &hello {
        Ok(hello) => hello.release.clone(),
        Err(_) => typed::<AnyHello>(text.as_bytes())?.release,
    };
    if release != RELEASE {
        let reason = "this page and the server are different releases of Solarium";
        return Err(Closing(CloseCause::OtherRelease, reason.into()));
    }
    Ok(hello?)
}

/// A limit on one connection's messages of one kind.
struct Allowance(DefaultDirectRateLimiter, String);

impl Allowance {
    fn new(what: &str, at_once: u32, a_second: u32) -> Self {
        let [burst, rate] =
            [at_once, a_second].map(|n| NonZeroU32::new(n).expect("it allows some"));
        let reason =
            format!("too many {what}: the limit is {at_once} at once, then {a_second} a second");
        Self(RateLimiter::direct(Quota::per_second(rate).allow_burst(burst)), reason)
    }

    fn spend(&self, count: usize) -> Result<(), Closing> {
        let count = NonZeroU32::new(count as u32).unwrap_or(NonZeroU32::MIN);
        if matches!(self.0.check_n(count), Ok(Ok(()))) {
            Ok(())
        } else {
            Err(Closing::refused(&self.1))
        }
    }
}

/// Ends without an error when the connection is lost, after which a page tries again.
async fn converse(
    socket: &mut WebSocket,
    rooms: Arc<Rooms>,
    limits: &Limits,
    from: Address,
) -> Result<(), Closing> {
    let hello = match timeout(PATIENCE, receive(socket)).await.unwrap_or(Ok(None))? {
        Some(Message::Text(text)) => read_hello(&text)?,
        Some(_) => return Err(Closing::refused("the first message must be a greeting")),
        None => return Ok(()),
    };
    // Whoever joins a long fight is sent all its inputs, and packing those takes a while.
    let joined = limits.joining.run(move || Ok(rooms.join(&hello, from))).await;
    let (member, welcome) = joined.map_err(Closing::refused)??;
    if send(socket, text_of(&welcome)).await {
        exchange(socket, member, limits, from).await
    } else {
        Ok(())
    }
}

async fn exchange(
    socket: &mut WebSocket,
    mut member: Membership,
    limits: &Limits,
    from: Address,
) -> Result<(), Closing> {
    let (messages, inputs) =
        (Allowance::new("messages", 100, 10), Allowance::new("inputs", 1200, 120));
    let (mut pings, mut pinged) = (interval(PING_INTERVAL), None::<Instant>);
    loop {
        let outgoing = tokio::select! {
            // What the room has to say comes first, since it may be that the visitor was replaced.
            biased;
            queued = member.queue.recv() => match queued {
                Some(Outgoing::Text(text)) => Message::text(&*text),
                Some(Outgoing::Packet(bytes)) => Message::binary(bytes),
                Some(Outgoing::Close(cause, reason)) => return Err(Closing(cause, reason)),
                None => return Ok(()),
            },
            _ = pings.tick() => match pinged {
                Some(sent) if sent.elapsed() > PATIENCE => return Ok(()),
                Some(_) => continue,
                None => {
                    pinged = Some(Instant::now());
                    Message::Ping(Default::default())
                }
            },
            incoming = receive(socket) => {
                match incoming? {
                    None => return Ok(()),
                    Some(Message::Binary(bytes)) => {
                        let packet = Packet::decode(&bytes)?;
                        inputs.spend(packet.presses.len())?;
                        member.with(|room, visitor, now| room.take_packet(visitor, &packet, now))?;
                    }
                    Some(message) => {
                        messages.spend(1)?;
                        if let Message::Text(text) = &message {
                            limits.room_messages.check(&from).map_err(Closing::refused)?;
                            member.with(|room, visitor, now| room.take_text(visitor, text, now))?;
                        } else if let (Message::Pong(_), Some(sent)) = (message, pinged) {
                            pinged = None;
                            member.with(|room, visitor, _| room.set_ping(visitor, sent.elapsed().as_millis() as u32));
                        }
                    }
                }
                continue;
            }
        };
        if !send(socket, outgoing).await {
            return Ok(());
        }
    }
}
