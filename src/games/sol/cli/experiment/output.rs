//! Writes an experiment's folder: its observations, their summary, and plots.

use std::path::Path;

use serde::Serialize;

use super::plots;
use crate::cli::error::CliResult;
use crate::cli::{folder, report};
use crate::games::sol::experiment::{Experiment, Observation, Summary, summarise};

/// The summary is printed even if nothing can be saved. `once_saved` runs before that, because a
/// closed pipe ends the command.
pub fn write(
    out: &Path,
    observations: &[Observation],
    once_saved: impl FnOnce() -> CliResult,
) -> CliResult {
    let summaries = summarise(observations);
    let tables = [("observations.csv", csv(observations)), ("summary.csv", csv(&summaries))];
    let plots =
        plots::draw(&summaries, observations).into_iter().map(|(name, svg)| (name, svg.into()));
    let write = |(name, contents)| folder::write_whole(&out.join(name), contents);
    let saved = tables.into_iter().chain(plots).try_for_each(write);
    saved.and_then(|()| once_saved()).and(print(&summaries))?;
    report::outln!("\nThe tables and plots are in {}.", out.display())
}

/// Of the novelty experiment, only the last generation is printed.
fn print(summaries: &[Summary]) -> CliResult {
    let is_novelty = |each: &&Summary| each.experiment == Experiment::Novelty;
    let last = summaries.iter().filter(is_novelty).filter_map(|each| each.step).max();
    let shown = summaries.iter().filter(|each| !is_novelty(each) || each.step == last);
    let row = |&Summary { condition, measure, step, n, mean, sd, least, most, .. }| {
        let step = step.map(|step| step.to_string()).unwrap_or_default();
        let figures = [mean, sd, least, most].map(|figure| format!("{figure:.3}"));
        [&[format!("{condition}: {measure}"), step, n.to_string()][..], &figures].concat()
    };
    report::table(&["", "step", "n", "mean", "sd", "least", "most"], shown.map(row))
}

fn csv(rows: &[impl Serialize]) -> Vec<u8> {
    let mut writer = csv::Writer::from_writer(Vec::new());
    rows.iter().for_each(|row| writer.serialize(row).expect("plain rows are written to memory"));
    writer.into_inner().expect("it is memory")
}
