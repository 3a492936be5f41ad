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
