//! Loads the character that a CHARACTER argument names: a file, a link or a designed one.

use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use crate::cli::error::{CliError, CliResult};
use crate::cli::input::{link_in, load_content, read_up_to, subject};
use crate::game::Content;
use crate::games::sol::character::{Character, MAX_FILE_BYTES, designed};

pub const HELP: &str =
    "A character file, a share link, or one of Frank, Schmathias, Brail and MagneT";

/// A file wins over a designed character of the same name.
pub fn load(argument: &Path) -> CliResult<Character> {
    let refuse = |problem: &dyn std::fmt::Display| CliError::bad_input(subject(argument), problem);
    if link_in(argument).is_some() {
        return load_content(argument, MAX_FILE_BYTES);
    }
    let named = designed().iter().find(|c| argument.as_os_str().eq_ignore_ascii_case(&c.name));
    match (read_up_to(argument, MAX_FILE_BYTES), named) {
        (Ok(bytes), _) => Character::from_any_file(&bytes).map_err(|error| refuse(&error)),
        (Err(_), Some(character)) if !argument.is_file() => Ok(character.clone()),
        (Err(error), _) if error.kind() == ErrorKind::NotFound => {
            let names = designed().each_ref().map(|c| c.name.as_str()).join(", ");
            Err(refuse(&format_args!("no such file, and not a designed character ({names})")))
        }
        (Err(error), _) => Err(refuse(&error)),
    }
}

pub fn load_all(arguments: &[PathBuf]) -> CliResult<Vec<Character>> {
    arguments.iter().map(|argument| load(argument)).collect()
}
