//! Reads the files that users bring, however they were saved.

mod binary;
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

pub use binary::{from_base64, to_base64};
pub use error::ParseError;
pub(crate) use error::{bail, ensure};
pub use json::{Field, Json, Object, typed, typed_file};
pub use limits::{check_range, check_size};
#[cfg(feature = "app")]
pub use sheet::read_grid;
#[cfg(feature = "arcade")]
pub use sheet::{Sheet, at_row, figure};
pub use text::decode;

pub const MAX_NAME_CHARS: usize = 64;

/// Refuses a name that is too long, or is not one line.
pub fn check_name(name: &str) -> Result<(), ParseError> {
    let is_valid = name.chars().count() <= MAX_NAME_CHARS && !name.contains(char::is_control);
    ensure!(is_valid, "name", "it must be one line of at most {MAX_NAME_CHARS} characters");
    Ok(())
}

/// Makes a user's text fit to quote in a message: short, and with no control characters.
pub fn excerpt(text: &str) -> String {
    const MAX_CHARS: usize = 40;
    let printable =
        text.chars().map(|c| if c.is_control() { char::REPLACEMENT_CHARACTER } else { c });
    let mut short: String = printable.take(MAX_CHARS).collect();
    if text.chars().nth(MAX_CHARS).is_some() {
        short.push('…');
    }
    short
}

/// Turns a name into letters that are safe in any file system, or `default` if none are left.
pub fn file_stem(name: &str, default: &str) -> String {
    /// File systems allow 255 bytes, and callers add a suffix.
    const MAX_BYTES: usize = 200;
    let words = name.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    let mut stem = words.collect::<Vec<_>>().join("-").to_lowercase();
    while stem.len() > MAX_BYTES {
        stem.pop();
    }
    if stem.is_empty() { default.to_owned() } else { stem }
}
