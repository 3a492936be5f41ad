//! The checkpoint that an unfinished run keeps in its folder.

use std::path::{Path, PathBuf};
use std::time::Instant;

use serde_json::{Value, json};

use crate::cli::error::CliResult;
use crate::cli::journal::{self, CHECKPOINT, CHECKPOINT_INTERVAL};
use crate::cli::{folder, input};
use crate::games::sol::atlas::AtlasConfig;
use crate::games::sol::checkpoint::Checkpoint;
use crate::games::sol::evolve::NoveltyConfig;
use crate::reading::{ParseError, decode};
use crate::share::MAX_CHECKPOINT_BYTES;

pub struct Keeper {
    path: PathBuf,
    saved: Instant,
}

impl Keeper {
    pub fn new(out: &Path) -> Self {
        Self { path: out.join(CHECKPOINT), saved: Instant::now() }
    }

    pub fn exists(&self) -> bool {
        self.path.exists()
    }

    pub fn load(&self) -> CliResult<Checkpoint> {
        let read =
            |file: &[u8]| {
                Checkpoint::read(&decode(file).map_err(|_| {
                    ParseError::new("", "the checkpoint is damaged: it is not text")
                })?)
            };
        input::load_file(&self.path, MAX_CHECKPOINT_BYTES, read)
    }

    /// Refuses to take `stored` for the run that starts as `asked`, if it is another.
    pub fn check_same(&self, stored: &Checkpoint, asked: &Checkpoint) -> CliResult {
        journal::check_same(&self.path, &describe(stored), &describe(asked))
    }

    pub fn save_if_due(&mut self, checkpoint: impl FnOnce() -> Checkpoint) -> CliResult {
        if self.saved.elapsed() >= CHECKPOINT_INTERVAL {
            folder::write_whole(&self.path, checkpoint().text() + "\n")?;
            self.saved = Instant::now();
        }
        Ok(())
    }

    /// Once the run's results are on the disk.
    pub fn discard(self) -> CliResult {
        journal::discard(&self.path)
    }
}

/// What decides a run, by name.
fn describe(checkpoint: &Checkpoint) -> Value {
    match checkpoint {
        Checkpoint::Novelty { config: NoveltyConfig { settings, seed, founders }, .. } => {
            let mut fields = json!(settings);
            (fields["seed"], fields["founders"]) = (json!(seed), json!(founders));
            fields
        }
        Checkpoint::Atlas { config, .. } => {
            let AtlasConfig { settings, games, seed, founders } = &**config;
            let mut fields = json!(settings);
            (fields["algorithm"], fields["games"]) = (json!("atlas"), json!(games));
            (fields["seed"], fields["founders"]) = (json!(seed), json!(founders));
            fields
        }
    }
}
