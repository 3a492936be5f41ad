//! Reading and copying folders.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use crc::{CRC_64_XZ, Crc};

/// The files in or below `path`, in order, without hidden ones.
pub fn under(path: &Path) -> Result<Vec<PathBuf>> {
    if !path.is_dir() {
        return Ok(vec![path.to_owned()]);
    }
    let mut files = Vec::new();
    for entry in fs::read_dir(path)? {
        let entry = entry?;
        if !entry.file_name().to_string_lossy().starts_with('.') {
            files.extend(under(&entry.path())?);
        }
    }
    files.sort();
    Ok(files)
}

pub fn under_all(paths: &[&str]) -> Result<Vec<PathBuf>> {
    Ok(paths.iter().map(|path| under(Path::new(path))).collect::<Result<Vec<_>>>()?.concat())
}

/// A hash of the files' names and contents. The crate carries it, so no machine may change it.
pub fn digest(files: &[PathBuf]) -> Result<String> {
    let crc = Crc::<u64>::new(&CRC_64_XZ);
    let mut digest = crc.digest();
    for file in files {
        digest.update(file.file_name().unwrap_or_default().as_encoded_bytes());
        digest.update(&fs::read(file).with_context(|| format!("reading {}", file.display()))?);
    }
    Ok(digest.finalize().to_string())
}

/// Replaces whatever is at `to`.
pub fn copy_folder(from: &Path, to: &Path) -> Result<()> {
    if to.exists() {
        fs::remove_dir_all(to)?;
    }
    for file in under(from)? {
        let copy = to.join(file.strip_prefix(from)?);
        fs::create_dir_all(copy.parent().unwrap_or(to))?;
        fs::write(copy, fs::read(file)?)?;
    }
    Ok(())
}

/// Copies one of Cargo's folders, with the files' times, by which Cargo knows what is up to date.
pub fn copy_with_times(from: &Path, to: &Path) -> Result<()> {
    fs::create_dir_all(to)?;
    for entry in fs::read_dir(from)? {
        let entry = entry?;
        let (copy, metadata) = (to.join(entry.file_name()), entry.metadata()?);
        if metadata.is_dir() {
            copy_with_times(&entry.path(), &copy)?;
        } else {
            fs::copy(entry.path(), &copy)?;
            fs::File::options().write(true).open(copy)?.set_modified(metadata.modified()?)?;
        }
    }
    Ok(())
}
