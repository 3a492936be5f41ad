//! Arguments that name a file or hold a link.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use super::failure::{Failure, Outcome};
use crate::reading::{Fault, excerpt};
use crate::share::is_link;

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
