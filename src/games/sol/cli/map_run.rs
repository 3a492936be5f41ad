//! Runs the atlas or the balanced search for a command, with a progress bar and checkpoints.

use std::time::Instant;

use crate::cli::error::CliResult;
use crate::cli::journal::{CHECKPOINT_INTERVAL, Journal};
use crate::cli::progress;
use crate::games::sol::map_run::{MapRun, MapSearch};
use crate::games::sol::measure::Engine;

/// Runs the search to its end under a progress bar. `save` is called after each slice of work.
pub fn run<S: MapSearch>(
    mut run: MapRun<S>,
    mut save: impl FnMut(&MapRun<S>) -> CliResult,
) -> CliResult<S::Archive> {
    let bar = progress::of_matches(run.budget());
    progress::run_with(&mut run, |run| {
        bar.set_position(run.progress().games);
        bar.set_message(format!("({} cells held)", S::confirmed_count(&run.archive)));
        save(run)
    })
}

/// Runs the search from wherever the journal left it, and keeps its archive there.
pub fn run_journalled<S: MapSearch>(
    config: S,
    engine: Engine,
    journal: &mut Journal,
) -> CliResult<S::Archive> {
    let stored = journal.take(S::NAME).filter(|archive| config.check_archive(archive).is_ok());
    let start = MapRun::new(config, stored.unwrap_or_default(), engine);
    // Saving a finished run again would drop the later steps from the journal.
    let (was_finished, mut saved) = (start.is_finished(), Instant::now());
    run(start, |run| {
        if !was_finished && (run.is_finished() || saved.elapsed() >= CHECKPOINT_INTERVAL) {
            journal.replace_all(S::NAME, &run.archive);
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
    use crate::games::sol::atlas::{AtlasConfig, AtlasSettings};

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

    #[test]
    fn the_steps_after_a_search_outlast_a_second_stop() {
        let folder = tempfile::tempdir().unwrap();
        let resumed = || {
            let (path, resume) = (folder.path().join("checkpoint"), Resume { resume: false });
            let Ok(mut journal) = Journal::open(path, json!({}), SeedSource::Given(1), &resume)
            else {
                panic!("the journal was refused")
            };
            assert!(
                run_journalled(AtlasConfig::new(200, 1), Engine::fastest(), &mut journal).is_ok()
            );
            journal
        };
        resumed().add("round 1", &7u32);
        drop(resumed());
        assert_eq!(resumed().take("round 1"), Some(7u32));
    }
}
