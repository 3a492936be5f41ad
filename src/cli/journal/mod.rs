//! Checkpoints for commands whose work comes in steps.
//!
//! A run is a function of its settings and seed. So it need only write down each slow step's
//! result: to resume is to run again, and to look those up instead of working them out.

mod format;

use std::fs::{self, File};
use std::io::Write;
use std::path::{Path, PathBuf};
use std::time::Duration;

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use self::format::{MAX_JOURNAL_BYTES, Steps};
use super::error::{CliError, CliResult};
use super::simulation::Seed;
use super::{folder, input, report};

/// The name of an unfinished run's file in its folder.
pub const CHECKPOINT: &str = "checkpoint";
/// How often a search that is one long step saves its state.
pub const CHECKPOINT_INTERVAL: Duration = Duration::from_secs(2);

#[derive(clap::Args)]
pub struct Resume {
    /// Go on with the unfinished run in --out, with its seed, to the same result as an unbroken one
    #[arg(long, requires = "out")]
    pub resume: bool,
}

/// Where a run's seed comes from, unless it resumes one.
#[derive(Clone, Copy)]
pub enum SeedSource {
    Given(u64),
    Default(u64),
    Drawn(u64),
}

impl SeedSource {
    pub fn of(flag: &Seed) -> CliResult<Self> {
        flag.get().map(if flag.is_drawn() { Self::Drawn } else { Self::Given })
    }
}

/// The results of the steps that a run has finished, and the file that keeps them.
#[derive(Default)]
pub struct Journal {
    pub seed: u64,
    /// The file, which is absent for a run that has no folder.
    path: Option<PathBuf>,
    settings: Value,
    /// The steps that an earlier try finished, and that have not been looked up yet.
    earlier: Steps,
    /// This is opened at the first write, so that a run that never starts leaves nothing.
    file: Option<File>,
    has_failed: bool,
}

impl Journal {
    /// A journal that saves nothing.
    pub fn without_file(seed: u64) -> Self {
        Self { seed, ..Self::default() }
    }

    /// The journal of a run that has the folder `out` to itself. A new run needs it empty.
    pub fn in_folder(
        out: &Path,
        settings: Value,
        seed: SeedSource,
        flag: &Resume,
    ) -> CliResult<Self> {
        let path = out.join(CHECKPOINT);
        let is_new = !path.exists();
        let journal = Self::open(path, settings, seed, flag)?;
        if is_new { folder::claim_empty(out) } else { folder::claim(out) }?;
        Ok(journal)
    }

    /// Opens or starts a journal. `settings` is an object with all that decides the run's result.
    pub fn open(
        path: PathBuf,
        mut settings: Value,
        seed: SeedSource,
        flag: &Resume,
    ) -> CliResult<Self> {
        let (SeedSource::Given(n) | SeedSource::Default(n) | SeedSource::Drawn(n)) = seed;
        settings["seed"] = json!(n);
        let mut earlier = Steps::new();
        if path.exists() {
            let afresh = "delete it to start again";
            let stored;
            (stored, earlier) = input::load_file(&path, MAX_JOURNAL_BYTES, format::read)
                .map_err(|error| error.with_advice(afresh))?;
            if matches!(seed, SeedSource::Drawn(_)) && !flag.resume {
                let problem = "from an unfinished run; add --resume to go on with it";
                return Err(CliError::bad_input(path.display(), format!("{problem}, or {afresh}")));
            }
            if flag.resume && !matches!(seed, SeedSource::Given(_)) && stored["seed"].is_u64() {
                settings["seed"] = stored["seed"].clone();
            }
            let advice = format!("give its flags with --resume, or {afresh}");
            check_same(&path, &stored, &settings).map_err(|error| error.with_advice(advice))?;
            // A scheduler tries again with the very same command, which can only want this run.
            if !flag.resume {
                report::note(format_args!("Going on from {}.", path.display()));
            }
        }
        let seed = settings["seed"].as_u64().expect("it was just set");
        Ok(Self { seed, path: Some(path), settings, earlier, ..Self::default() })
    }

    /// The result that an earlier try wrote down for the step `name`.
    pub fn take<T: DeserializeOwned>(&mut self, name: &str) -> Option<T> {
        postcard::from_bytes(&self.earlier.remove(name)?).ok()
    }

    /// Looks a step's result up, or else works it out and writes it down.
    pub fn step<T: Serialize + DeserializeOwned>(
        &mut self,
        name: &str,
        work: impl FnOnce() -> CliResult<T>,
    ) -> CliResult<T> {
        match self.take(name) {
            Some(result) => Ok(result),
            None => work().inspect(|result| self.add(name, result)),
        }
    }

    pub fn add(&mut self, name: &str, result: &impl Serialize) {
        self.write(name, result, false);
    }

    /// Saves a result in place of all earlier ones, so that the file does not grow.
    pub fn replace_all(&mut self, name: &str, result: &impl Serialize) {
        self.write(name, result, true);
    }

    /// Deletes the file. Call this once the run's results are on the disk, or there can be none.
    pub fn discard(mut self) -> CliResult {
        self.file = None;
        self.path.as_deref().map_or(Ok(()), discard)
    }

    /// A run goes on without its checkpoint if it must, since it may still print its results.
    fn write(&mut self, name: &str, result: &impl Serialize, replaces: bool) {
        let Some(path) = self.path.clone().filter(|_| !self.has_failed) else { return };
        let result = postcard::to_extend(result, Vec::new()).expect("it is plain data");
        if let Err(error) = self.write_line(&path, format::line(name, &result), replaces) {
            error.with_advice("the run goes on without further checkpoints").warn();
            self.has_failed = true;
        }
    }

    fn write_line(&mut self, path: &Path, line: Option<String>, replaces: bool) -> CliResult {
        let failed = |error| CliError::system(format!("writing {}", path.display()), error);
        let too_long = || CliError::system(path.display(), "it has reached its limit of size");
        let mut line = line.ok_or_else(too_long)?;
        if replaces || !path.exists() {
            self.file = None;
            let header = format::header(&self.settings).ok_or_else(too_long)?;
            return folder::write_whole(path, header + &line);
        }
        let file = match &mut self.file {
            Some(file) => file,
            None => {
                // An earlier try may have been cut off in the middle of a line.
                line.insert(0, '\n');
                self.file.insert(File::options().append(true).open(path).map_err(failed)?)
            }
        };
        if file.metadata().map_err(failed)?.len() + line.len() as u64 > MAX_JOURNAL_BYTES as u64 {
            return Err(too_long());
        }
        file.write_all(line.as_bytes()).map_err(failed)
    }
}

/// The settings of the unfinished run in the folder `out`, if it has a journal that can be read.
pub fn settings_in(out: &Path) -> Option<Value> {
    let read = input::load_file(&out.join(CHECKPOINT), MAX_JOURNAL_BYTES, format::read);
    read.ok().map(|(settings, _)| settings)
}

/// Refuses the checkpoint at `path` if its `stored` settings are not the ones that were `asked`
/// for. Both are JSON objects.
pub fn check_same(path: &Path, stored: &Value, asked: &Value) -> CliResult {
    let differs = |name: &&String| stored.get(name) != asked.get(name);
    // A difference in these two explains every other, so it is the one to report.
    let is_detail = |name: &&String| !["algorithm", "command"].contains(&name.as_str());
    let names = [stored, asked].into_iter().filter_map(Value::as_object).flat_map(|all| all.keys());
    let Some(name) = names.filter(differs).min_by_key(is_detail) else { return Ok(()) };
    let is_short = |value: &&Value| match value {
        Value::String(text) => text.len() <= 40,
        _ => value.is_number() || value.is_boolean(),
    };
    let was = stored.get(name).filter(is_short).map_or("different".to_owned(), Value::to_string);
    let problem = format!("from a run with other settings: {name} was {was}");
    Err(CliError::bad_input(path.display(), problem))
}

/// Deletes a checkpoint, if there is one.
pub fn discard(path: &Path) -> CliResult {
    let removed = if path.exists() { fs::remove_file(path) } else { Ok(()) };
    removed.map_err(|error| CliError::system(path.display(), error))
}
