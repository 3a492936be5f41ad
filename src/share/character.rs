//! A character where a file names one.

use super::Shared;
use crate::games::sol::character::{Character, designed};
use crate::reading::{Fault, Field};

/// Reads a link, a designed character's name, or a character as its own file has it.
pub fn read_character(field: &Field) -> Result<Character, Fault> {
    const SHORTEST_CODE: usize = 40;
    let Ok(text) = field.text().map(str::trim) else { return Character::from_json(field) };
    match designed().iter().find(|character| character.name.eq_ignore_ascii_case(text)) {
        Some(character) => Ok(character.clone()),
        None if text.len() < SHORTEST_CODE => {
            Err(field.must_be("a share link, a character, or a designed character's name"))
        }
        None => Shared::open(text)
            .and_then(Shared::into_character)
            .map_err(|error| field.fault(error.to_string())),
    }
}

/// The shortest text that [`read_character`] takes for it.
pub fn name_or_code(character: &Character) -> String {
    if designed().contains(character) {
        character.name.clone()
    } else {
        Shared::Character(character.clone()).code()
    }
}
