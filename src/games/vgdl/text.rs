//! The text of a description or a level: its limits, and its lines.

use crate::reading::ParseError;

/// The limit for a description or a layout in UTF-8. A file may be twice as long, for UTF-16.
pub const MAX_TEXT_BYTES: usize = 50_000;
pub const MAX_FILE_BYTES: usize = 2 * MAX_TEXT_BYTES + 2;

/// A file's text, with plain line ends.
pub fn text_of(file: &[u8]) -> Result<String, ParseError> {
    if file.len() > MAX_FILE_BYTES {
        return Err(too_long());
    }
    Ok(crate::reading::decode(file)?.replace("\r\n", "\n").replace('\r', "\n"))
}

fn too_long() -> ParseError {
    ParseError::new("", "it is over the limit of 50 kB")
}

/// The text's lines with their numbers, from 1.
pub fn lines_of(text: &str) -> Result<impl Iterator<Item = (usize, &str)>, ParseError> {
    if text.len() > MAX_TEXT_BYTES {
        return Err(too_long());
    }
    Ok((1..).zip(text.trim_start_matches('\u{feff}').lines()))
}

pub fn at_line(number: usize, problem: impl Into<String>) -> ParseError {
    ParseError::new(format!("line {number}"), problem)
}
