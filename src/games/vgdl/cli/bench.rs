use std::time::Instant;

use serde_json::json;

use super::game::GameAndLevel;
use crate::cli::error::CliResult;
use crate::cli::report;
use crate::games::vgdl::benchmark::copies_and_steps;

/// Time copying a state and stepping the copy, on one core
#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    files: GameAndLevel,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

pub fn run(args: &Args) -> CliResult {
    let ((_, world), start) = (args.files.load()?, Instant::now());
    let rate = copies_and_steps(&world, &|| start.elapsed().as_secs_f64());
    if args.json {
        return report::json(&json!({ "stepsPerSecond": rate }));
    }
    report::outln!("{rate:.0} copies and steps a second")
}
