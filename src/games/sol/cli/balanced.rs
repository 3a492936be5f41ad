//! Runs the balanced search for a command, and prints what it found.

use std::time::Instant;

use crate::cli::error::CliResult;
use crate::cli::journal::{CHECKPOINT_INTERVAL, Journal};
use crate::cli::{progress, report};
use crate::games::sol::audit::Share;
use crate::games::sol::balanced::{Archive, Assessment, Axis, BalancedConfig, BalancedRun};
use crate::games::sol::measure::Engine;

const STEP: &str = "balanced";

/// Runs the search to its end under a progress bar. `save` is called after each slice of work.
pub fn run(
    mut run: BalancedRun,
    mut save: impl FnMut(&BalancedRun) -> CliResult,
) -> CliResult<Archive> {
    let bar = progress::of_matches(run.budget());
    progress::run_with(&mut run, |run| {
        bar.set_position(run.progress().games);
        bar.set_message(format!("({} balanced)", run.archive.confirmed().count()));
        save(run)
    })
}

/// Runs the search from wherever the journal left it, and keeps its archive there.
pub fn run_journalled(
    config: BalancedConfig,
    engine: Engine,
    journal: &mut Journal,
) -> CliResult<Archive> {
    let stored = journal.take(STEP).filter(|archive| config.check_archive(archive).is_ok());
    let mut saved = Instant::now();
    let start = BalancedRun::new(config, stored.unwrap_or_default(), engine);
    // Saving a finished run again would drop the later steps from the journal.
    let was_finished = start.is_finished();
    run(start, |run| {
        if !was_finished && (run.is_finished() || saved.elapsed() >= CHECKPOINT_INTERVAL) {
            journal.replace_all(STEP, &run.archive);
            saved = Instant::now();
        }
        Ok(())
    })
}

/// Prints a row for each character: its balance, and its place on the axes.
pub fn print<'a>(
    axes: &[Axis],
    names: impl IntoIterator<Item: ToString>,
    assessments: impl IntoIterator<Item = &'a Assessment>,
) -> CliResult {
    let percent = |share: f64| format!("{:.0}%", 100.0 * share);
    let most = |shares: &[Option<Share>; 3]| {
        let most = shares.iter().flatten().map(|share| share.value).reduce(f64::max);
        most.map(percent).unwrap_or_default()
    };
    let rows = names.into_iter().zip(assessments).map(|(name, each)| {
        let rarest = percent(each.casts.into_iter().fold(1.0, f64::min));
        let balance = [percent(each.whole.value), most(&each.without), most(&each.alone), rarest];
        let figure = |value: f64| format!("{value:.*}", if value < 10.0 { 2 } else { 0 });
        let style = axes.iter().map(|&axis| figure(each.style.on(axis)));
        std::iter::once(name.to_string()).chain(balance).chain(style).collect()
    });
    let titles = ["", "wins", "best two", "best alone", "rarest cast"].into_iter();
    report::table(&titles.chain(axes.iter().map(|axis| axis.name())).collect::<Vec<_>>(), rows)
}
