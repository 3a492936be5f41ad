//! The JSON that a room and its visitors send each other. Both sides are always of one release, so
//! only `release` in the first message and the last message, `closed`, must stay as they are.

use serde::{Deserialize, Serialize};

use crate::game::input_log::{self, Press};
use crate::reading::{ParseError, from_base64, to_base64};

/// A visitor's first message.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
#[cfg_attr(feature = "web-duel", derive(tsify::Tsify))]
pub struct Hello {
    pub release: String,
    pub room: Destination,
    /// A secret of this tab. It takes its seat back even from a connection that still seems alive.
    pub tab: String,
    /// A secret of this browser. It takes its seat back only if nobody is connected there.
    pub browser: String,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[cfg_attr(feature = "web-duel", derive(tsify::Tsify))]
pub enum Destination {
    Id(String),
    New { game: String, place: String },
}

/// What a player can ask of a room. A spectator may send none of it.
#[derive(Clone, Debug, Deserialize)]
#[serde(
    tag = "type",
    rename_all = "camelCase",
    rename_all_fields = "camelCase",
    deny_unknown_fields
)]
#[cfg_attr(feature = "web-duel", derive(tsify::Tsify))]
pub enum Request {
    /// `direct` says whether the other player may be shown this one's address.
    Profile {
        name: String,
        direct: bool,
    },
    Pick {
        code: String,
    },
    Place {
        code: String,
    },
    BestOf {
        games: u8,
    },
    /// It counts only for the lobby as it was at `revision`, so nobody agrees to what they did not see.
    Ready {
        ready: bool,
        revision: u32,
    },
    /// Pauses a game that runs by the clock, or ends the pause.
    Away {
        away: bool,
    },
    /// `turn` is the number of actions before it, so that one sent twice is played once.
    Act {
        turn: usize,
        action: u16,
    },
    Resign,
    Mismatch {
        epoch: u32,
    },
    /// WebRTC's offers and candidates, for the other player.
    Signal {
        data: String,
    },
    /// Between games, frees the other seat if its player is not connected.
    FreeSeat,
    /// Gives up the seat.
    Leave,
}

/// What a room tells its visitors.
#[derive(Clone, Debug, Serialize)]
#[serde(tag = "type", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[cfg_attr(feature = "web-duel", derive(tsify::Tsify))]
pub enum Notice {
    /// A spectator has no seat.
    Welcome {
        id: String,
        game: String,
        seat: Option<usize>,
        ice_servers: Vec<IceServer>,
    },
    State(RoomState),
    /// A player gets all frames at the start of each epoch, and a spectator as they are played.
    Frames(Frames),
    Replay {
        number: u32,
        code: String,
    },
    Signal {
        data: String,
    },
    /// Each player's round trip to the server. It comes regularly, so silence means a dead connection.
    Pings {
        milliseconds: [Option<u32>; 2],
    },
    /// The connection ends, and should not be tried again.
    Closed {
        cause: CloseCause,
        reason: String,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-duel", derive(tsify::Tsify))]
pub enum CloseCause {
    OtherRelease,
    /// The room has expired, or the server has stopped or been restarted.
    Gone,
    /// Another tab has taken the seat.
    Replaced,
    Left,
    /// A limit was reached, or a message was against the rules.
    Refused,
}

/// A STUN or TURN server that the host has named.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "web-duel", derive(tsify::Tsify))]
pub struct IceServer {
    pub urls: String,
    pub username: String,
    pub credential: String,
}

/// All that a room's visitors see of it.
#[derive(Clone, Debug, Default, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-duel", derive(tsify::Tsify))]
pub struct RoomState {
    pub players: [Option<Player>; 2],
    pub spectators: usize,
    pub place: String,
    pub best_of: u8,
    pub revision: u32,
    pub wins: [u8; 2],
    pub series_winner: Option<usize>,
    /// The last games of this series.
    pub results: Vec<GameResult>,
    pub game: Option<GameState>,
}

#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "web-duel", derive(tsify::Tsify))]
pub struct Player {
    pub name: String,
    pub pick: Option<String>,
    pub direct: bool,
    pub ready: bool,
    pub connected: bool,
    /// Whether this player holds the game up.
    pub away: bool,
}

/// The game that is being played.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-duel", derive(tsify::Tsify))]
pub struct GameState {
    pub number: u32,
    /// The code of its replay before anything was played.
    pub setup: String,
    pub epoch: u32,
    /// For how much longer each player may be away in this game.
    pub pause_seconds: [u32; 2],
    /// A game of turns has its actions here.
    pub actions: Vec<u16>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web-duel", derive(tsify::Tsify))]
pub struct GameResult {
    pub number: u32,
    pub winner: Option<usize>,
    pub cause: EndCause,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-duel", derive(tsify::Tsify))]
pub enum EndCause {
    Played,
    Resigned,
    /// Somebody was away for too long.
    Absent,
    Mismatch,
}

/// Both players' inputs for some frames of a game.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "web-duel", derive(tsify::Tsify))]
pub struct Frames {
    pub epoch: u32,
    pub first: u32,
    count: u32,
    /// They are packed as in a replay, and then written in Base64.
    packed: String,
}

impl Frames {
    /// Those of `all` from the frame `first` on.
    pub fn new(epoch: u32, all: &[[Press; 2]], first: usize) -> Self {
        let frames = &all[first..];
        let packed = input_log::pack([0, 1].map(|seat| frames.iter().map(move |both| both[seat])));
        Self { epoch, first: first as u32, count: frames.len() as u32, packed: to_base64(&packed) }
    }

    pub fn presses(&self) -> Result<Vec<[Press; 2]>, ParseError> {
        let packed = from_base64(&self.packed).unwrap_or_default();
        let logs = input_log::unpack(&packed, 2, self.count)?;
        Ok(logs[0].iter().zip(&logs[1]).map(|(&first, &second)| [first, second]).collect())
    }
}
