//! Arguments that name a file or hold a link.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use super::error::{CliError, CliResult};
use crate::game::Content;
use crate::reading::{ParseError, excerpt};
use crate::share::is_link;

/// The argument as a link, if it is one and names no file.
pub fn link_in(argument: &Path) -> Option<&str> {
    argument.to_str().filter(|text| is_link(text) && !argument.exists())
}

/// What a message calls an argument. A link is too long to repeat.
pub fn subject(argument: &Path) -> String {
    link_in(argument).map_or_else(|| argument.display().to_string(), excerpt)
}

/// Content from a link, or from a file of at most `limit` bytes.
pub fn load_content<C: Content>(argument: &Path, limit: usize) -> CliResult<C> {
    match link_in(argument) {
        Some(link) => C::from_link(link).map_err(|error| CliError::bad_input(excerpt(link), error)),
        None => load_file(argument, limit, C::from_any_file),
    }
}

/// Loads a file with `read`, which must refuse it if it is longer than `limit`.
pub fn load_file<T>(
    path: &Path,
    limit: usize,
    read: impl Fn(&[u8]) -> Result<T, ParseError>,
) -> CliResult<T> {
    let name = path.display();
    let bytes = read_up_to(path, limit).map_err(|error| CliError::bad_input(&name, error))?;
    read(&bytes).map_err(|error| CliError::bad_input(name, error))
}

/// Reads one byte more than `limit` at most: enough to tell that a file is too long.
pub fn read_up_to(path: &Path, limit: usize) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    File::open(path)?.take(limit as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}
