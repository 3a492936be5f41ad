//! Reading the files that users bring, however they were saved.

#[cfg(feature = "arcade")]
pub mod digits;
mod json;
mod limits;
#[cfg(feature = "arcade")]
mod sheet;
#[cfg(test)]
mod tests;
mod text;

pub use json::{Field, Json, Object, typed, typed_file};
pub use limits::{check_range, check_size};
#[cfg(feature = "arcade")]
pub use sheet::{Sheet, at_row, figure};
pub use text::decode;

pub const MAX_NAME_CHARS: usize = 64;

/// What is wrong with an input, and where in it.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{field}{}{problem}", if field.is_empty() { "" } else { ": " })]
#[non_exhaustive]
pub struct ParseError {
    /// A path such as `abilities[1].damage`; empty when the input as a whole is at fault.
    pub field: String,
    /// What is wrong, in words for the user.
    pub problem: String,
}

impl ParseError {
    pub(crate) fn new(field: impl Into<String>, problem: impl Into<String>) -> Self {
        Self { field: field.into(), problem: problem.into() }
    }

    /// The same fault, in an input that has this one at `path`.
    pub(crate) fn within(self, path: String) -> Self {
        let field = if self.field.is_empty() { path } else { format!("{path}.{}", self.field) };
        Self { field, ..self }
    }
}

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
