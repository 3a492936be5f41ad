//! The checkpoint that an unfinished run keeps in its folder.

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use serde_json::{Value, json};

use crate::cli::failure::{Failure, Outcome};
use crate::cli::{folder, input};
use crate::games::sol::atlas::Plan;
use crate::reading::{Fault, decode};
use crate::share::{Checkpoint, MAX_CHECKPOINT_BYTES};

const NAME: &str = "checkpoint";
const INTERVAL: Duration = Duration::from_secs(2);

pub struct Keeper {
    path: PathBuf,
    saved: Instant,
}

impl Keeper {
    pub fn new(out: &Path) -> Self {
        Self { path: out.join(NAME), saved: Instant::now() }
    }

    pub fn exists(&self) -> bool {
        self.path.exists()
    }

    pub fn load(&self) -> Outcome<Checkpoint> {
        let read = |file: &[u8]| {
            Checkpoint::read(
                &decode(file)
                    .map_err(|_| Fault::new("", "the checkpoint is damaged: it is not text"))?,
            )
        };
        input::load_file(&self.path, MAX_CHECKPOINT_BYTES, read)
    }

    /// Refuses to take `stored` for the run that starts as `asked`, if it is another.
    pub fn check_same(&self, stored: &Checkpoint, asked: &Checkpoint) -> Outcome {
        let (stored, asked) = (describe(stored), describe(asked));
        let differs = |name: &&String| stored.get(name) != asked.get(name);
        let names = stored.as_object().into_iter().flat_map(|fields| fields.keys());
        let Some(name) = names.filter(differs).min_by_key(|name| *name != "algorithm") else {
            return Ok(());
        };
        let was = Some(&stored[name]).filter(|value| !value.is_array() && !value.is_object());
        let was = was.map_or("was different".to_owned(), |value| format!("was {value}"));
        Err(Failure::bad_input(
            self.path.display(),
            format!("from a run with other settings: {name} {was}"),
        ))
    }

    pub fn save_if_due(&mut self, checkpoint: impl FnOnce() -> Checkpoint) -> Outcome {
        if self.saved.elapsed() >= INTERVAL {
            folder::write_whole(&self.path, checkpoint().text() + "\n")?;
            self.saved = Instant::now();
        }
        Ok(())
    }

    /// Once the run's results are on the disk.
    pub fn discard(self) -> Outcome {
        if self.exists() {
            std::fs::remove_file(&self.path)
                .map_err(|error| Failure::system(self.path.display(), error))?;
        }
        Ok(())
    }
}

/// What decides a run, by name.
fn describe(checkpoint: &Checkpoint) -> Value {
    match checkpoint {
        Checkpoint::Novelty { settings, seed, founders, .. } => {
            let mut fields = json!(settings);
            (fields["seed"], fields["founders"]) = (json!(seed), json!(founders));
            fields
        }
        Checkpoint::Atlas { plan, .. } => {
            let Plan { brief, games, seed, founders } = &**plan;
            let mut fields = json!(brief);
            (fields["algorithm"], fields["games"]) = (json!("atlas"), json!(games));
            (fields["seed"], fields["founders"]) = (json!(seed), json!(founders));
            fields
        }
    }
}
