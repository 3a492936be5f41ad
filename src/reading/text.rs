//! Decodes a file's bytes as text, in whichever encoding it was saved.

use super::ParseError;

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252, in which
/// older Windows programs and Excel's plain "CSV" save in Western countries. Unmarked UTF-16 gives
/// itself away by the zero byte of its first character, which in every format here is ASCII.
pub fn decode(bytes: &[u8]) -> Result<String, ParseError> {
    const UTF8_MARK: &[u8] = b"\xef\xbb\xbf";
    let text = match bytes {
        [0xff, 0xfe, ..] | [1..=255, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=255, ..] => utf16(bytes, u16::from_be_bytes),
        _ => utf8(bytes),
    };
    match text {
        Ok(text) => Ok(text.trim_start_matches('\u{feff}').to_owned()),
        // Any bytes at all can be read as Windows-1252, but no text in it has a zero byte.
        Err(error) if bytes.contains(&0) => Err(error),
        Err(_) => Ok(bytes.strip_prefix(UTF8_MARK).map_or_else(|| windows_1252(bytes), mixed)),
    }
}

/// Decodes a file that is marked as UTF-8, but has a few bytes of Windows-1252 in it.
fn mixed(bytes: &[u8]) -> String {
    let chunks = bytes.utf8_chunks();
    chunks.map(|chunk| chunk.valid().to_owned() + &windows_1252(chunk.invalid())).collect()
}

fn windows_1252(bytes: &[u8]) -> String {
    /// The characters from 0x80 to 0x9f, where Windows-1252 differs from Latin-1.
    const FROM_0X80: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
    let character = |&byte: &u8| {
        let special = byte.checked_sub(0x80).and_then(|at| FROM_0X80.chars().nth(at.into()));
        special.unwrap_or(byte.into())
    };
    bytes.iter().map(character).collect()
}

fn utf8(bytes: &[u8]) -> Result<String, ParseError> {
    str::from_utf8(bytes).map(str::to_owned).map_err(|error| {
        let line = bytes[..error.valid_up_to()].split(|&byte| byte == b'\n').count();
        ParseError::new("", format!("line {line} is not UTF-8 text; save the file as UTF-8"))
    })
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, ParseError> {
    let (pairs, odd_byte) = bytes.as_chunks();
    let text: Result<String, _> = char::decode_utf16(pairs.iter().copied().map(unit)).collect();
    text.ok()
        .filter(|_| odd_byte.is_empty())
        .ok_or_else(|| ParseError::new("", "this is not valid UTF-16 text; save the file as UTF-8"))
}
