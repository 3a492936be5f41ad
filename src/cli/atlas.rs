//! The atlas that `roster` and `gallery` pick their characters from.

use std::time::Instant;

use super::journal::{CHECKPOINT_INTERVAL, Journal};
use super::simulation::progress;
use crate::games::sol::atlas::{AtlasRun, Chart, Plan};
use crate::games::sol::measure::Engine;

const STEP: &str = "atlas";

/// Runs the atlas to its end, from wherever the journal left it.
pub fn finish(plan: Plan, engine: Engine, journal: &mut Journal) -> AtlasRun {
    let chart = journal.take::<Chart>(STEP).filter(|chart| chart.check(&plan).is_ok());
    let bar = progress::of_matches(plan.games);
    let mut run = AtlasRun::new(plan, chart.unwrap_or_default(), engine);
    let mut saved = Instant::now();
    while !run.is_finished() {
        run.advance(&progress::until_next_redraw());
        bar.set_position(run.progress().games);
        if run.is_finished() || saved.elapsed() >= CHECKPOINT_INTERVAL {
            journal.replace_all(STEP, &run.chart);
            saved = Instant::now();
        }
    }
    bar.finish_and_clear();
    run
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;
    use crate::cli::journal::{Resume, SeedSource};
    use crate::games::sol::atlas::Brief;

    #[test]
    fn version_1s_atlas_is_taken_from_the_journal_and_not_searched_again() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("checkpoint");
        std::fs::write(&path, include_str!("../../tests/samples/checkpoint-roster-v1.txt"))
            .unwrap();
        let mut settings = json!(Brief::default());
        (settings["command"], settings["size"]) = (json!("roster"), json!(3));
        settings["games"] = json!(6000);
        let opened = Journal::open(path, settings, SeedSource::Given(1), &Resume { resume: true });
        let Ok(mut journal) = opened else { panic!("the sample was refused") };

        // A search with another seed can have the first seed's chart only from the journal.
        let plan = |seed| Plan { brief: Brief::default(), games: 6000, seed, founders: Vec::new() };
        let resumed = finish(plan(2), Engine::fastest(), &mut journal);
        assert!(resumed.chart == AtlasRun::finished(plan(1), Engine::fastest()).chart);
    }
}
