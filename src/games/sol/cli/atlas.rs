//! Runs the atlas for a command, with a progress bar and checkpoints.

use std::time::Instant;

use crate::cli::error::CliResult;
use crate::cli::journal::{CHECKPOINT_INTERVAL, Journal};
use crate::cli::progress;
use crate::games::sol::atlas::{Archive, AtlasConfig, AtlasRun};
use crate::games::sol::measure::Engine;

const STEP: &str = "atlas";

/// Runs the atlas to its end under a progress bar. `save` is called after each slice of work.
pub fn run(mut run: AtlasRun, mut save: impl FnMut(&AtlasRun) -> CliResult) -> CliResult<Archive> {
    let bar = progress::of_matches(run.budget());
    progress::run_with(&mut run, |run| {
        bar.set_position(run.progress().games);
        bar.set_message(format!("({} cells held)", run.archive.confirmed_count()));
        save(run)
    })
}

/// Runs the atlas from wherever the journal left it, and keeps its archive there.
pub fn run_journalled(
    config: AtlasConfig,
    engine: Engine,
    journal: &mut Journal,
) -> CliResult<Archive> {
    let archive = journal.take(STEP).filter(|archive| config.check_archive(archive).is_ok());
    let mut saved = Instant::now();
    run(AtlasRun::new(config, archive.unwrap_or_default(), engine), |run| {
        if run.is_finished() || saved.elapsed() >= CHECKPOINT_INTERVAL {
            journal.replace_all(STEP, &run.archive);
            saved = Instant::now();
        }
        Ok(())
    })
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;
    use crate::cli::journal::{Resume, SeedSource};
    use crate::games::sol::atlas::AtlasSettings;

    #[test]
    fn version_1s_atlas_is_taken_from_the_journal_and_not_searched_again() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("checkpoint");
        std::fs::write(&path, include_str!("../../../../tests/samples/checkpoint-roster-v1.txt"))
            .unwrap();
        let mut header = json!(AtlasSettings::default());
        (header["command"], header["size"]) = (json!("roster"), json!(3));
        header["games"] = json!(6000);
        let opened = Journal::open(path, header, SeedSource::Given(1), &Resume { resume: true });
        let Ok(mut journal) = opened else { panic!("the sample was refused") };

        // A search with another seed can have the first seed's archive only from the journal.
        let config = |seed| AtlasConfig::new(6000, seed);
        let resumed = run_journalled(config(2), Engine::fastest(), &mut journal);
        assert!(resumed.is_ok_and(|archive| archive == config(1).run(Engine::fastest())));
    }
}
