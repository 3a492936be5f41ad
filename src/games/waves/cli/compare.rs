//! `solarium waves compare`.

use clap::ValueEnum;
use serde::Serialize;

use crate::cli::error::CliResult;
use crate::cli::report;
use crate::cli::simulation::Threads;
use crate::games::waves::Method;
use crate::games::waves::grid::GridResult;

/// Hold each algorithm against the best waves there are, on a 10 × 10 grid of targets
#[derive(clap::Args)]
pub struct Args {
    /// Runs of the whole grid, with seeds from 1
    #[arg(long, value_name = "N", default_value_t = 10, value_parser = clap::value_parser!(u64).range(1..=1000))]
    runs: u64,
    #[command(flatten)]
    threads: Threads,
    /// Print JSON, one object for each algorithm
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
struct Line {
    algorithm: Method,
    #[serde(flatten)]
    result: GridResult,
}

pub fn run(args: &Args) -> CliResult {
    args.threads.start()?;
    let line = |algorithm| Line { algorithm, result: GridResult::of(algorithm, 1..=args.runs) };
    let mut lines = [Method::Grouped, Method::Published, Method::Nsga2].into_iter().map(line);
    if args.json {
        return lines.try_for_each(|line| report::json(&line));
    }
    let row = |Line { algorithm, result }| {
        let share = |count: usize| format!("{:.1}%", 100.0 * count as f64 / result.targets as f64);
        let name = algorithm.to_possible_value().expect("none is hidden").get_name().to_owned();
        let [mean, worst] = [result.mean_excess, result.worst_excess].map(|n| format!("{n:.4}"));
        vec![name, share(result.without_penalty), share(result.near_best), mean, worst]
    };
    let header = ["", "penalty 0", "within 0.02 of the best", "mean excess", "worst"];
    report::table(&header, lines.map(row))
}
