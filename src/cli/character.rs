//! What a CHARACTER argument stands for.

use std::fs::File;
use std::io::{self, ErrorKind, Read};
use std::path::{Path, PathBuf};

use super::failure::{Failure, Outcome};
use crate::games::sol::character::{Character, MAX_FILE_BYTES, designed};
use crate::reading::{Fault, excerpt};
use crate::share::{Shared, is_link, saved_link};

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

pub fn link_in(argument: &Path) -> Option<&str> {
    argument.to_str().filter(|text| is_link(text) && !argument.exists())
}

/// What a message calls an argument. A link is too long to repeat.
pub fn subject(argument: &Path) -> String {
    link_in(argument).map_or_else(|| argument.display().to_string(), excerpt)
}

/// Any other file, which `read` must refuse if it is longer than `limit`.
pub fn load_file<T>(
    path: &Path,
    limit: usize,
    read: impl Fn(&[u8]) -> Result<T, Fault>,
) -> Outcome<T> {
    let bytes =
        read_up_to(path, limit).map_err(|error| Failure::bad_input(path.display(), error))?;
    read(&bytes).map_err(|fault| Failure::bad_input(path.display(), fault))
}

/// Reads one byte more than `limit` at most: enough to tell that a file is too long.
pub fn read_up_to(path: &Path, limit: usize) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    File::open(path)?.take(limit as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}
