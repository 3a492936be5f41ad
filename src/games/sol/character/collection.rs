//! The file format of a visitor's whole collection of characters.

use serde::Serialize;

use super::Character;
use super::file::VERSION;
use crate::game::Content;
use crate::reading::{Json, ParseError, ensure};

pub const MAX_CHARACTERS: usize = 1000;
pub const MAX_BYTES: usize = 10_000_000;

pub fn to_file(characters: &[Character]) -> String {
    #[derive(Serialize)]
    struct Collection<'a> {
        version: u32,
        characters: &'a [Character],
    }
    let version = characters.iter().map(Character::version).max().unwrap_or(1);
    let collection = Collection { version, characters };
    serde_json::to_string_pretty(&collection).expect("characters are plain data") + "\n"
}

/// A single character's file reads as a collection of one.
pub fn from_file(bytes: &[u8]) -> Result<Vec<Character>, ParseError> {
    ensure!(
        bytes.len() <= MAX_BYTES,
        "",
        "the file is over the limit of 1 MB for a character, and of 10 MB for a collection"
    );
    let json = Json::parse(bytes)?;
    let object = json.root().object()?;
    let Some(characters) = object.optional("characters") else {
        return Ok(vec![Character::from_file(bytes)?]);
    };
    object.check_version(VERSION)?;
    object.allow_only(&["version", "characters"])?;
    characters.list(0..=MAX_CHARACTERS)?.iter().map(Character::from_json).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::games::sol::character::designed;

    #[test]
    fn the_sample_of_version_1_opens_whole() {
        let sample = include_str!("../../../../tests/samples/collection-v1.json");
        assert_eq!(to_file(&from_file(sample.as_bytes()).unwrap()), sample);
    }

    #[test]
    fn the_fullest_collection_opens_and_a_bad_member_is_named() {
        let mut all = vec![designed()[0].clone(); MAX_CHARACTERS];
        let reopened = |all: &[Character]| from_file(to_file(all).as_bytes());
        assert_eq!(reopened(&all).as_ref(), Ok(&all));
        all[7].abilities[1].damage = -1.0;
        assert_eq!(reopened(&all).unwrap_err().field, "characters[7].abilities[1].damage");
        all.push(designed()[0].clone());
        assert_eq!(reopened(&all).unwrap_err().field, "characters");
    }
}
