//! A run's output folder. Only `--force` replaces anything in it, and then only a run's own files.

use std::fs::{self, File};
use std::io::{self, ErrorKind};
use std::path::Path;

use serde::{Deserialize, Serialize};

use super::searches::Results;
use crate::cli::error::{CliError, CliResult};
use crate::cli::folder;
use crate::cli::input::read_up_to;
use crate::game::Content;
use crate::games::sol::evolve::Member;
use crate::games::sol::measure::Measurement;
use crate::reading::decode;

const MANIFEST: &str = "run.json";
const VERSION: u32 = 1;
const MAX_MANIFEST_BYTES: usize = 10_000_000;

/// The contents of `run.json`.
#[derive(Serialize)]
struct Manifest<'a> {
    version: u32,
    seed: u64,
    files: &'a [String],
    measurements: Vec<&'a Measurement>,
    #[serde(flatten)]
    details: &'a serde_json::Value,
}

/// An output folder that a run may write to.
pub struct Folder<'a> {
    path: &'a Path,
    /// The files of the run that this one replaces.
    replaced: Vec<String>,
}

impl<'a> Folder<'a> {
    /// Refuses before the run starts, so that no work is lost to a bad `--out`.
    pub fn claim(path: &'a Path, force: bool) -> CliResult<Self> {
        let refuse = |problem: &str| folder::refuse(path, problem);
        let earlier = "holds an earlier run; choose another folder, or add --force to replace it";
        let foreign =
            format!("its {MANIFEST} is not one that this version wrote; choose another folder");
        folder::claim(path)?;
        let replaced = match read_up_to(&path.join(MANIFEST), MAX_MANIFEST_BYTES) {
            Err(error) if error.kind() == ErrorKind::NotFound => Vec::new(),
            _ if !force => return Err(refuse(earlier)),
            read => read.ok().as_deref().and_then(files_listed).ok_or_else(|| refuse(&foreign))?,
        };
        Ok(Self { path, replaced })
    }

    /// Returns the members' file names. The earlier run goes only once the new one is on disk.
    pub fn write(self, results: &Results, seed: u64) -> CliResult<Vec<String>> {
        let Results { members, feasible, details, .. } = results;
        let name = |(member, rank)| self.name_for(member, feasible.then_some(rank));
        let files: Vec<String> = members.iter().zip(1..).map(name).collect();
        let measurements = members.iter().map(|member| &member.measurement).collect();
        let manifest = Manifest { version: VERSION, seed, files: &files, measurements, details };
        let manifest = serde_json::to_string_pretty(&manifest).expect("it is plain data") + "\n";
        let contents = members.iter().map(|member| member.character.to_file()).chain([manifest]);
        let names = files.iter().map(String::as_str).chain([MANIFEST]);
        let subject = format!("writing to {}", self.path.display());
        let written = self.replace_with(names.zip(contents).collect());
        written.map_err(|error| CliError::system(subject, error).with_seed_advice(seed))?;
        Ok(files)
    }

    fn replace_with(&self, files: Vec<(&str, String)>) -> io::Result<()> {
        let staging = tempfile::tempdir_in(self.path)?;
        let mut written = Vec::new();
        for (name, contents) in files {
            let mut file = File::create(staging.path().join(name))?;
            folder::write_synced(&mut file, contents.as_bytes())?;
            written.push(name);
        }
        if let Some(name) = written.iter().find(|name| self.is_taken(name)) {
            return Err(io::Error::other(format!("{name} appeared during the run")));
        }
        for name in &written {
            fs::rename(staging.path().join(name), self.path.join(name))?;
        }
        for stale in self.replaced.iter().filter(|name| !written.contains(&name.as_str())) {
            fs::remove_file(self.path.join(stale)).or_else(|error| match error.kind() {
                ErrorKind::NotFound => Ok(()),
                _ => Err(error),
            })?;
        }
        Ok(())
    }

    fn name_for(&self, member: &Member, rank: Option<usize>) -> String {
        let prefix = rank.map_or("nearest".into(), |rank| format!("{rank:02}"));
        let mut stem = format!("{prefix}-{}", member.character.file_stem());
        while self.is_taken(&format!("{stem}.json")) {
            stem.push_str("-new");
        }
        stem + ".json"
    }

    fn is_taken(&self, name: &str) -> bool {
        self.path.join(name).exists() && !self.replaced.iter().any(|replaced| replaced == name)
    }
}

/// The names of the manifest and the files that it lists, if all are directly in the folder.
fn files_listed(manifest: &[u8]) -> Option<Vec<String>> {
    #[derive(Deserialize)]
    struct Listing {
        version: u32,
        files: Vec<String>,
    }
    let Listing { version, mut files } = serde_json::from_str(&decode(manifest).ok()?).ok()?;
    let is_plain = |name: &String| Path::new(name).file_name() == Some(name.as_ref());
    files.push(MANIFEST.to_owned());
    (version == VERSION && files.iter().all(is_plain)).then_some(files)
}
