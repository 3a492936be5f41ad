//! What people pressed in every tick, as replays store it.

use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::decompress_to_vec_with_limit;
use serde::{Deserialize, Serialize};

use crate::reading::ParseError;

/// A quarter of an hour. A game can go on after that, but its replay ends there.
pub const MAX_TICKS: u32 = 54_000;
/// A person's tick: what is held, then the change of aim as two bytes on each axis.
const PRESS_BYTES: usize = 5;

/// Each game says what the bits and the aim stand for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Press {
    pub held: u8,
    pub aim: [i16; 2],
}

/// Deflates each person's presses in turn, with every tick's first byte first, and so on.
pub fn pack<P: IntoIterator<Item = Press>>(people: impl IntoIterator<Item = P>) -> Vec<u8> {
    let mut bytes = Vec::new();
    for presses in people {
        let mut before = [0_i16; 2];
        let row = |Press { held, aim }| {
            let [x, y] = [0, 1].map(|axis| aim[axis].wrapping_sub(before[axis]).to_le_bytes());
            before = aim;
            [held, x[0], y[0], x[1], y[1]]
        };
        let rows: Vec<[u8; PRESS_BYTES]> = presses.into_iter().map(row).collect();
        bytes.extend((0..PRESS_BYTES).flat_map(|column| rows.iter().map(move |row| row[column])));
    }
    compress_to_vec(&bytes, 9)
}

pub fn unpack(packed: &[u8], people: usize, ticks: u32) -> Result<Vec<Vec<Press>>, ParseError> {
    if ticks > MAX_TICKS {
        return Err(ParseError::new("ticks", format!("a replay has at most {MAX_TICKS}")));
    }
    let ticks = ticks as usize;
    let expected = people * PRESS_BYTES * ticks;
    let bytes = decompress_to_vec_with_limit(packed, expected + 1).ok();
    let bytes = bytes.filter(|bytes| bytes.len() == expected);
    let bytes =
        bytes.ok_or_else(|| ParseError::new("inputs", "they do not fit the replay's length"))?;
    let presses_of = |person: usize| {
        let mut aim = [0_i16; 2];
        let press = |tick: usize| {
            let byte = |column: usize| bytes[(person * PRESS_BYTES + column) * ticks + tick];
            aim = [0, 1].map(|axis| {
                aim[axis].wrapping_add(i16::from_le_bytes([byte(1 + axis), byte(3 + axis)]))
            });
            Press { held: byte(0), aim }
        };
        (0..ticks).map(press).collect()
    };
    Ok((0..people).map(presses_of).collect())
}
