//! Writing into the folder that `--out` names.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::Path;

use super::error::{CliError, CliResult};

/// The start and the end of a file's name until the file is whole.
const PARTIAL: [&str; 2] = [".solarium-", ".partial"];

pub fn refuse(out: &Path, problem: impl std::fmt::Display) -> CliError {
    CliError::bad_input(format!("--out {}", out.display()), problem)
}

/// Call this before the work starts, so that no work is lost to a bad `--out`.
pub fn check_writable(out: &Path) -> CliResult {
    let failed = |error| refuse(out, format!("not a folder that can be written to: {error}"));
    fs::create_dir_all(out).and_then(|()| tempfile::tempfile_in(out)).map(drop).map_err(failed)
}

/// Prepares a folder that one run has to itself: deletes what a killed [`write_whole`] left there.
pub fn claim(out: &Path) -> CliResult {
    check_writable(out)?;
    for entry in fs::read_dir(out).map_err(|error| refuse(out, error))?.flatten() {
        let [prefix, suffix] = PARTIAL;
        let name = entry.file_name();
        if name.to_str().is_some_and(|name| name.starts_with(prefix) && name.ends_with(suffix)) {
            fs::remove_file(entry.path()).map_err(|error| refuse(out, error))?;
        }
    }
    Ok(())
}

/// Like [`claim`], and the folder must then be empty.
pub fn claim_empty(out: &Path) -> CliResult {
    claim(out)?;
    let is_empty = fs::read_dir(out).map_err(|error| refuse(out, error))?.next().is_none();
    if is_empty { Ok(()) } else { Err(refuse(out, "not empty; choose another folder")) }
}

/// Writes a file atomically: it appears whole or not at all, however the process ends.
pub fn write_whole(path: &Path, contents: impl AsRef<[u8]>) -> CliResult {
    let write = || -> io::Result<()> {
        // The file is created by hand, since a temporary one would be readable by its owner alone.
        let mut builder = tempfile::Builder::new();
        builder.prefix(PARTIAL[0]).suffix(PARTIAL[1]);
        let mut partial = builder.make_in(parent_of(path), |name| File::create_new(name))?;
        write_synced(partial.as_file_mut(), contents.as_ref())?;
        Ok(partial.persist(path).map(drop)?)
    };
    write().map_err(|error| CliError::system(format!("writing {}", path.display()), error))
}

/// Writes and syncs, because some file systems report a full disk only on syncing.
pub fn write_synced(file: &mut File, contents: &[u8]) -> io::Result<()> {
    file.write_all(contents)?;
    file.sync_all()
}

pub fn parent_of(file: &Path) -> &Path {
    file.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}
