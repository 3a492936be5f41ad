//! Binary files as text, for JSON to hold.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

pub fn to_base64(file: &[u8]) -> String {
    STANDARD.encode(file)
}

/// It skips the line breaks that the `base64` command puts in.
pub fn from_base64(text: &str) -> Option<Vec<u8>> {
    STANDARD.decode(text.split_whitespace().collect::<String>()).ok()
}
