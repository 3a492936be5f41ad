//! Writing into the folder that `--out` names.

use std::fs;
use std::io::{self, Write};
use std::path::Path;

use super::failure::{Failure, Outcome};
use crate::games::sol::character::Character;

pub fn refuse(out: &Path, problem: impl std::fmt::Display) -> Failure {
    Failure::bad_input(format!("--out {}", out.display()), problem)
}

/// Before the work starts, so that none is lost to a bad `--out`.
pub fn check_writable(out: &Path) -> Outcome {
    let tried = fs::create_dir_all(out).and_then(|()| tempfile::tempfile_in(out));
    tried
        .map(drop)
        .map_err(|error| refuse(out, format!("not a folder that can be written to: {error}")))
}

pub fn claim_empty(out: &Path) -> Outcome {
    check_writable(out)?;
    match fs::read_dir(out).map_err(|error| refuse(out, error))?.next() {
        Some(_) => Err(refuse(out, "not empty; choose another folder")),
        None => Ok(()),
    }
}

/// The file appears whole or not at all, however the process ends.
pub fn write_whole(path: &Path, contents: impl AsRef<[u8]>) -> Outcome {
    let write = || -> io::Result<()> {
        let partial = path.with_extension("partial");
        let mut file = fs::File::create(&partial)?;
        file.write_all(contents.as_ref())?;
        file.sync_all()?;
        fs::rename(partial, path)
    };
    write().map_err(|error| Failure::system(format!("writing {}", path.display()), error))
}

/// Numbered in their order. Returns their paths.
pub fn write_characters(out: &Path, characters: &[Character]) -> Outcome<Vec<String>> {
    let write = |(character, rank): (&Character, u32)| {
        let path = out.join(format!("{rank:02}-{}.json", character.file_stem()));
        write_whole(&path, character.to_file()).map(|()| path.display().to_string())
    };
    characters.iter().zip(1..).map(write).collect()
}
