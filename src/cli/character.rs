//! What a CHARACTER argument stands for.

use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use super::failure::{Failure, Outcome};
use super::input::{link_in, read_up_to, subject};
use crate::games::sol::character::{Character, MAX_FILE_BYTES, designed};
use crate::share::{Shared, saved_link};

pub const HELP: &str =
    "A character file, a share link, or one of Frank, Schmathias, Brail and MagneT";

/// A file wins over a designed character of the same name.
pub fn load(argument: &Path) -> Outcome<Character> {
    let refuse = |problem: &dyn std::fmt::Display| Failure::bad_input(subject(argument), problem);
    let open = |link: &str| {
        Shared::open(link).and_then(Shared::into_character).map_err(|error| refuse(&error))
    };
    if let Some(link) = link_in(argument) {
        return open(link);
    }
    let named = designed().iter().find(|c| argument.as_os_str().eq_ignore_ascii_case(&c.name));
    match (read_up_to(argument, MAX_FILE_BYTES), named) {
        (Ok(bytes), _) => match saved_link(&bytes) {
            Some(link) => open(&link),
            None => Character::from_file(&bytes).map_err(|fault| refuse(&fault)),
        },
        (Err(_), Some(character)) if !argument.is_file() => Ok(character.clone()),
        (Err(error), _) if error.kind() == ErrorKind::NotFound => {
            let names = designed().each_ref().map(|c| c.name.as_str()).join(", ");
            Err(refuse(&format_args!("no such file, and not a designed character ({names})")))
        }
        (Err(error), _) => Err(refuse(&error)),
    }
}

pub fn load_all(arguments: &[PathBuf]) -> Outcome<Vec<Character>> {
    arguments.iter().map(|argument| load(argument)).collect()
}
