//! The binary message in which a player sends inputs. It names no seat: the connection says whose
//! they are.

use serde::{Deserialize, Serialize};

use crate::game::input_log::Press;
use crate::reading::{ParseError, ensure};

const MAX_BYTES: usize = 512;
pub const MAX_PRESSES: usize = 64;

/// A run of one player's inputs, and how the game stands for that player.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Packet {
    /// A game goes on after a pause under a new number, so that late packets can be dropped.
    pub epoch: u32,
    /// The frame of the first press.
    pub first: u32,
    pub presses: Vec<Press>,
    /// How many of the other player's inputs the sender has.
    pub ack: u32,
    /// How far the sender's inputs are ahead of those, on average, in eighths of a frame.
    pub lead: i16,
    /// A frame up to which the sender has all inputs, and the checksum of its state there.
    pub check: Option<(u32, u32)>,
}

impl Packet {
    pub fn encode(&self) -> Vec<u8> {
        postcard::to_allocvec(self).expect("it is plain data")
    }

    pub fn decode(bytes: &[u8]) -> Result<Self, ParseError> {
        ensure!(bytes.len() <= MAX_BYTES, "", "a packet has at most {MAX_BYTES} bytes");
        let Ok((packet, [])) = postcard::take_from_bytes::<Self>(bytes) else {
            return Err(ParseError::new("", "a packet is malformed"));
        };
        let count = packet.presses.len();
        ensure!(count <= MAX_PRESSES, "", "a packet has at most {MAX_PRESSES} inputs");
        Ok(packet)
    }

    /// Refuses a packet that leaves a gap after the `known` inputs, or goes beyond frame `limit`.
    pub fn check_frames(&self, known: usize, limit: usize) -> Result<(), ParseError> {
        let first = self.first as usize;
        let is_near = first <= known && first + self.presses.len() <= limit;
        ensure!(is_near, "", "a packet's inputs are too far in the future");
        Ok(())
    }
}
