//! A character where a file names one.

use super::{Character, designed};
use crate::reading::{Field, ParseError};
use crate::share::Link;

/// Reads a link, a designed character's name, or a character as its own file has it.
pub fn read_character(field: &Field) -> Result<Character, ParseError> {
    const SHORTEST_CODE: usize = 40;
    let Ok(text) = field.text().map(str::trim) else { return Character::from_json(field) };
    match designed().iter().find(|character| character.name.eq_ignore_ascii_case(text)) {
        Some(character) => Ok(character.clone()),
        None if text.len() < SHORTEST_CODE => {
            Err(field.must_be("a share link, a character, or a designed character's name"))
        }
        None => Character::from_link(text).map_err(|error| field.error(error.to_string())),
    }
}

/// The shortest text that [`read_character`] takes for it.
pub fn name_or_code(character: &Character) -> String {
    if designed().contains(character) { character.name.clone() } else { character.code() }
}
