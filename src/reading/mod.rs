//! Reading the files that users bring, however they were saved.

#[cfg(feature = "arcade")]
pub mod digits;
mod error;
mod json;
mod limits;
#[cfg(feature = "arcade")]
mod sheet;
#[cfg(test)]
mod tests;
mod text;

pub use error::ParseError;
pub(crate) use error::{bail, ensure};
pub use json::{Field, Json, Object, typed, typed_file};
pub use limits::{check_range, check_size};
#[cfg(feature = "arcade")]
pub use sheet::{Sheet, at_row, figure};
pub use text::decode;

pub const MAX_NAME_CHARS: usize = 64;

/// A user's text made fit to quote in a message: short, and with no control characters.
pub fn excerpt(text: &str) -> String {
    const LONGEST: usize = 40;
    let printable =
        text.chars().map(|c| if c.is_control() { char::REPLACEMENT_CHARACTER } else { c });
    let mut short: String = printable.take(LONGEST).collect();
    if text.chars().nth(LONGEST).is_some() {
        short.push('…');
    }
    short
}

/// A user's name for a thing, in letters that are safe in any file system, or else `usual`.
pub fn file_stem(name: &str, usual: &str) -> String {
    /// File systems allow 255, and callers add to it.
    const MOST_BYTES: usize = 200;
    let words = name.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    let mut stem = words.collect::<Vec<_>>().join("-").to_lowercase();
    while stem.len() > MOST_BYTES {
        stem.pop();
    }
    if stem.is_empty() { usual.to_owned() } else { stem }
}
