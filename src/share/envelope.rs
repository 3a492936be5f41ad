//! A link's code: bytes in base64url, wrapped so that damage can be told by its kind.
//!
//! | bytes | holds |
//! |---|---|
//! | 1 | the format's version |
//! | 3 | the payload's length |
//! | 2 | a check on those four |
//! | any | the payload, and zeros to make the whole a multiple of three |
//! | 4 | CRC-32 of all that came before |
//!
//! Every version keeps this wrapping, or a newer link could not be told from a damaged one.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD as BASE64;
use crc::{CRC_32_ISO_HDLC, Crc, NoTable};
use percent_encoding::percent_decode_str;

use crate::reading::{ParseError, decode};

/// This CRC needs no tables, which would add to the download.
const CRC: Crc<u32, NoTable> = Crc::<u32, NoTable>::new(&CRC_32_ISO_HDLC);
const VERSION: u8 = 1;
const HEADER_BYTES: usize = 6;
const CHECKSUM_BYTES: usize = 4;
pub const MAX_LINK_BYTES: usize = 1_000_000;
/// Checkpoints have the same wrapping, and may be longer. Three bytes of length allow this much.
pub const MAX_CHECKPOINT_BYTES: usize = 16_000_000;
/// What comes before the code in a URL.
pub const MARKER: &str = "#/s/";

/// Why a link cannot be opened.
#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub enum LinkError {
    #[error("the link was cut short; copy the whole of it")]
    CutShort,
    #[error("the link was changed on the way, and fails its checksum; ask for it again")]
    Changed,
    #[error("a newer Solarium made this link; open it in an up-to-date one")]
    Newer,
    #[error("the link is over the limit of 1 MB")]
    TooLong,
    #[error("the link holds something that the game does not allow: {0}")]
    Illegal(String),
    #[error("the link is to {found}, not to {wanted}")]
    OtherKind { found: &'static str, wanted: &'static str },
}

impl From<LinkError> for ParseError {
    fn from(error: LinkError) -> Self {
        Self::new("", error.to_string())
    }
}

/// Wraps a payload, and returns its code.
pub fn seal(payload: &[u8]) -> String {
    seal_as(VERSION, payload)
}

pub(super) fn seal_as(version: u8, payload: &[u8]) -> String {
    let mut bytes = header(version, payload.len()).to_vec();
    bytes.extend(payload);
    bytes.resize(sealed_bytes(payload.len()) - CHECKSUM_BYTES, 0);
    bytes.extend(CRC.checksum(&bytes).to_le_bytes());
    BASE64.encode(bytes)
}

/// The payload of a URL or a bare code.
pub fn open(link: &str) -> Result<Vec<u8>, LinkError> {
    if link.len() > MAX_LINK_BYTES {
        return Err(LinkError::TooLong);
    }
    unseal(link)
}

/// Like [`open`], with no limit on the length.
pub fn unseal(link: &str) -> Result<Vec<u8>, LinkError> {
    let code = find_code(link);
    let first_bytes = |count: usize| {
        let symbols = code.get(..count / 3 * 4).ok_or(LinkError::CutShort)?;
        BASE64.decode(symbols).map_err(|_| LinkError::Changed)
    };
    let start = first_bytes(HEADER_BYTES)?;
    let length = u32::from_le_bytes([start[1], start[2], start[3], 0]) as usize;
    let version = start[0];
    if start != header(version, length) {
        return Err(LinkError::Changed);
    }
    let bytes = first_bytes(sealed_bytes(length))?;
    let (checked, checksum) = bytes.split_at(bytes.len() - CHECKSUM_BYTES);
    if CRC.checksum(checked).to_le_bytes() != checksum {
        return Err(LinkError::Changed);
    }
    if version > VERSION {
        return Err(LinkError::Newer);
    }
    Ok(bytes[HEADER_BYTES..][..length].to_vec())
}

/// Whether `text` is meant as a link rather than, say, a file's name.
pub fn is_link(text: &str) -> bool {
    after_marker(&unwrapped(text)).is_some()
}

/// What follows the marker in a private link, or `/p/` in a server's preview link.
fn after_marker(link: &str) -> Option<&str> {
    let preview = || link.split_once("://")?.1.rsplit_once("/p/");
    link.split_once(MARKER).or_else(preview).map(|(_, code)| code)
}

/// The text of a file that holds a link, as opposed to JSON that might mention one.
pub fn saved_link(file: &[u8]) -> Option<String> {
    decode(file).ok().filter(|text| !text.contains('{') && is_link(text))
}

fn header(version: u8, length: usize) -> [u8; HEADER_BYTES] {
    let [a, b, c, _] = (length as u32).to_le_bytes();
    let [check_low, check_high, ..] = CRC.checksum(&[version, a, b, c]).to_le_bytes();
    [version, a, b, c, check_low, check_high]
}

fn sealed_bytes(payload_length: usize) -> usize {
    (HEADER_BYTES + payload_length + CHECKSUM_BYTES).next_multiple_of(3)
}

/// The code's symbols, and perhaps more after them: the header says where it ends.
fn find_code(link: &str) -> String {
    let link = unwrapped(link);
    after_marker(&link)
        .unwrap_or(&link)
        .chars()
        .filter(|&c| c.is_ascii_alphanumeric() || c == '-' || c == '_')
        .collect()
}

/// Undoes what chat programs and mailers do: line breaks, and percent-encoding, once for each
/// redirector that the link went through.
fn unwrapped(link: &str) -> String {
    const MAX_REDIRECTORS: usize = 3;
    let mut link = link.to_owned();
    for _ in 0..MAX_REDIRECTORS {
        link.retain(|c| !c.is_whitespace() && c != '>');
        link = percent_decode_str(&link).decode_utf8_lossy().into_owned();
    }
    link
}
