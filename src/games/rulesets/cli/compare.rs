//! The `compare` subcommand.

use super::game::ControllerFlag;
use crate::cli::error::{CliError, CliResult};
use crate::cli::report;
use crate::cli::simulation::Threads;
use crate::games::rulesets::Genre;
use crate::games::rulesets::comparison::{Row, compare};
use crate::games::rulesets::run::RunSettings;

/// Hold each objective's evolved games against random ones, on fresh plays
#[derive(clap::Args)]
pub struct Args {
    /// For each objective, with seeds from 1
    #[arg(long, value_name = "N", default_value_t = 10, value_parser = clap::value_parser!(u64).range(1..=1000))]
    runs: u64,
    /// From 1 to 10,000
    #[arg(long, value_name = "N", default_value_t = RunSettings::DEFAULT_GENERATIONS)]
    generations: u32,
    #[command(flatten)]
    player: ControllerFlag,
    #[command(flatten)]
    threads: Threads,
    /// Print JSON, one object for each objective
    #[arg(long)]
    json: bool,
}

pub fn run(genre: Genre, args: &Args) -> CliResult {
    let (controller, generations) = (args.player.controller(genre)?, args.generations);
    let settings = RunSettings { controller, generations, ..RunSettings::new(genre, 1) };
    settings.check().map_err(CliError::bad_flag)?;
    args.threads.start()?;
    let mut rows = compare(&settings, args.runs).map(|row| row.map_err(CliError::bad_flag));
    if args.json {
        return rows.try_for_each(|row| report::json(&row?));
    }
    let rows: Vec<Row> = rows.collect::<CliResult<_>>()?;
    let names = genre.spec().metric_names();
    let cells = |row: &Row| {
        let mut cells = vec![row.objective.clone()];
        cells.extend(names.map(|name| format!("{:.3}", row.metrics[name])));
        if !row.genes.is_empty() {
            cells.push(format!("{:.0}%", 100.0 * row.percentile));
            cells.push(format!("{} of {}", row.runs_ahead, args.runs));
        }
        cells
    };
    let header = [&[""][..], &names, &["random games beaten", "runs ahead"]].concat();
    report::table(&header, rows.iter().map(cells))
}
