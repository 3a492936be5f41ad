//! An experiment's folder: its observations, their summary, and plots.

use std::path::Path;

use serde::Serialize;
use statrs::statistics::Statistics;

use super::plots;
use crate::cli::error::CliResult;
use crate::cli::{folder, report};
use crate::games::sol::experiment::{Experiment, Observation};

/// Over the runs of one condition.
#[derive(Serialize)]
pub struct Summary<'a> {
    pub experiment: Experiment,
    pub condition: &'a str,
    pub step: Option<u32>,
    pub measure: &'a str,
    n: usize,
    pub mean: f64,
    pub sd: f64,
    least: f64,
    most: f64,
}

/// The summary is printed even if nothing can be saved. `once_saved` runs before the printing, which a
/// closed pipe may end.
pub fn write(
    out: &Path,
    observations: &[Observation],
    once_saved: impl FnOnce() -> CliResult,
) -> CliResult {
    let summaries = summarise(observations);
    let tables = [("observations.csv", csv(observations)), ("summary.csv", csv(&summaries))];
    let plots =
        plots::draw(&summaries, observations).into_iter().map(|(name, svg)| (name, svg.into()));
    let saved = tables
        .into_iter()
        .chain(plots)
        .try_for_each(|(name, contents)| folder::write_whole(&out.join(name), contents));
    saved.and_then(|()| once_saved()).and(print(&summaries))?;
    report::outln!("\nThe tables and plots are in {}.", out.display())
}

fn print(summaries: &[Summary]) -> CliResult {
    let is_final = |each: &&Summary| {
        each.experiment != Experiment::Novelty
            || !summaries
                .iter()
                .any(|other| other.experiment == each.experiment && other.step > each.step)
    };
    let row = |each: &Summary| {
        let step = each.step.map(|step| step.to_string()).unwrap_or_default();
        let figures =
            [each.mean, each.sd, each.least, each.most].map(|figure| format!("{figure:.3}"));
        [format!("{}: {}", each.condition, each.measure), step, each.n.to_string()]
            .into_iter()
            .chain(figures)
            .collect()
    };
    report::table(
        &["", "step", "n", "mean", "sd", "least", "most"],
        summaries.iter().filter(is_final).map(row),
    )
}

fn summarise(observations: &[Observation]) -> Vec<Summary<'_>> {
    fn key(each: &Observation) -> (Experiment, &str, Option<u32>, &str) {
        (each.experiment, &each.condition, each.step, &each.measure)
    }
    // A cell's number is a name, and has no mean.
    let mut sorted: Vec<&Observation> =
        observations.iter().filter(|each| each.measure != "held cell").collect();
    sorted.sort_by_key(|each| key(each));
    let groups = sorted.chunk_by(|a, b| key(a) == key(b)).map(|group| {
        let (experiment, condition, step, measure) = key(group[0]);
        let values: Vec<f64> = group.iter().map(|each| each.value).collect();
        let (mean, sd) =
            ((&values).mean(), if values.len() > 1 { (&values).std_dev() } else { 0.0 });
        let (least, most) = (Statistics::min(&values), Statistics::max(&values));
        Summary { experiment, condition, step, measure, n: values.len(), mean, sd, least, most }
    });
    groups.collect()
}

fn csv(rows: &[impl Serialize]) -> Vec<u8> {
    let mut writer = csv::Writer::from_writer(Vec::new());
    rows.iter().for_each(|row| writer.serialize(row).expect("plain rows are written to memory"));
    writer.into_inner().expect("it is memory")
}
