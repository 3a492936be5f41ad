//! The checkpoint that an unfinished run keeps in its folder.

use std::path::PathBuf;
use std::time::Instant;

use serde_json::{Value, json};

use super::args::Args;
use crate::cli::error::CliResult;
use crate::cli::journal::{self, CHECKPOINT, CHECKPOINT_INTERVAL};
use crate::cli::{folder, input};
use crate::games::sol::checkpoint::Checkpoint;
use crate::reading::{ParseError, decode};
use crate::share::MAX_CHECKPOINT_BYTES;

/// The checkpoint's file, and when it was last written.
pub struct CheckpointFile {
    pub path: PathBuf,
    saved: Instant,
}

impl CheckpointFile {
    /// Also returns where the run starts: at the stored checkpoint, or else at its beginning.
    pub fn open(args: &Args) -> CliResult<(Self, Checkpoint)> {
        let file = Self { path: args.out.join(CHECKPOINT), saved: Instant::now() };
        let seed = &args.simulation.seed;
        if !file.path.exists() || args.force {
            return Ok((file, args.start(seed.get()?, None)?));
        }
        if !args.resume {
            let advice = "add --resume to go on with it, or --force to start again";
            return Err(folder::refuse(&args.out, format!("holds an unfinished run; {advice}")));
        }
        let not_text = |_| ParseError::new("", "the checkpoint is damaged: it is not text");
        let read = |bytes: &[u8]| Checkpoint::read(&decode(bytes).map_err(not_text)?);
        let stored = input::load_file(&file.path, MAX_CHECKPOINT_BYTES, read)?;
        let moves = match &stored {
            Checkpoint::Balanced { config, .. } => Some(config.settings.moves()),
            _ => None,
        };
        let asked = args.start(if seed.is_drawn() { stored.seed() } else { seed.get()? }, moves)?;
        journal::check_same(&file.path, &describe(&stored), &describe(&asked))?;
        Ok((file, stored))
    }

    pub fn save_if_due(&mut self, checkpoint: impl FnOnce() -> Checkpoint) -> CliResult {
        if self.saved.elapsed() >= CHECKPOINT_INTERVAL {
            folder::write_whole(&self.path, checkpoint().text() + "\n")?;
            self.saved = Instant::now();
        }
        Ok(())
    }
}

/// All that decides a run, as one flat object, so that a difference can be named.
fn describe(checkpoint: &Checkpoint) -> Value {
    let (mut fields, founders) = match checkpoint {
        Checkpoint::Novelty { config, .. } => (json!(config.settings), json!(config.founders)),
        Checkpoint::Atlas { config, .. } => {
            let mut fields = json!(config.settings);
            (fields["algorithm"], fields["games"]) = (json!("atlas"), json!(config.games));
            (fields, json!(config.founders))
        }
        Checkpoint::Balanced { config, .. } => {
            let mut fields = config.settings.to_json(|opponent| json!(opponent));
            (fields["algorithm"], fields["games"]) = (json!("balanced"), json!(config.games));
            (fields, json!(config.start))
        }
    };
    (fields["seed"], fields["founders"]) = (json!(checkpoint.seed()), founders);
    fields
}
