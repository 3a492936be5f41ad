use clap::ValueEnum;
use serde::Serialize;

use crate::cli::error::CliResult;
use crate::cli::report;
use crate::cli::simulation::Threads;
use crate::games::waves::design::Method;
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
    let mut lines = [Method::Grouped, Method::Published, Method::Nsga2]
        .into_iter()
        .map(|algorithm| Line { algorithm, result: GridResult::of(algorithm, 1..=args.runs) });
    if args.json {
        return lines.try_for_each(|line| report::json(&line));
    }
    let row = |Line { algorithm, result }| {
        let share = |count: usize| format!("{:.1}%", 100.0 * count as f64 / result.targets as f64);
        vec![
            algorithm
                .to_possible_value()
                .map(|value| value.get_name().to_owned())
                .unwrap_or_default(),
            share(result.without_penalty),
            share(result.near_best),
            format!("{:.4}", result.mean_excess),
            format!("{:.4}", result.worst_excess),
        ]
    };
    report::table(
        &["", "penalty 0", "within 0.02 of the best", "mean excess", "worst"],
        lines.map(row),
    )
}
