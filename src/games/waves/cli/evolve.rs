//! `solarium waves evolve`.

use std::path::PathBuf;

use super::mission::{self, Output};
use crate::cli::error::{CliError, CliResult};
use crate::cli::progress;
use crate::cli::simulation::{Seed, Threads};
use crate::games::waves::evolve::{WaveJob, WaveRequest};
use crate::games::waves::{Design, Method, Mission, check_count};

/// Evolve a wave for each pair of targets
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  solarium waves evolve --difficulty 0.1,0.3,0.6 --intensity 0.2,0.2,0.8 --out mission.json"
)]
pub struct Args {
    /// Each wave's target, from 0 to 1, separated by commas
    #[arg(long, required = true, value_name = "D,D,...", value_delimiter = ',', value_parser = share, allow_hyphen_values = true)]
    difficulty: Vec<f64>,
    /// The same for intensity
    #[arg(long, required = true, value_name = "I,I,...", value_delimiter = ',', value_parser = share, allow_hyphen_values = true)]
    intensity: Vec<f64>,
    /// How much difficulty counts, from 0 to 1; intensity has the rest
    #[arg(long, value_name = "W", default_value_t = 0.5, value_parser = share, allow_hyphen_values = true)]
    weight: f64,
    /// Drop the four constraints that make a wave look designed
    #[arg(long)]
    unconstrained: bool,
    /// How to search
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    algorithm: Method,
    /// Measure by this mission's formula, such as one fitted to a study
    #[arg(long, value_name = "MISSION")]
    formula: Option<PathBuf>,
    #[command(flatten)]
    seed: Seed,
    #[command(flatten)]
    threads: Threads,
    #[command(flatten)]
    output: Output,
}

fn share(text: &str) -> Result<f64, &'static str> {
    let value = text.trim().parse().ok().filter(|value| (0.0..=1.0).contains(value));
    value.ok_or("must be a number from 0 to 1")
}

pub fn run(args: &Args) -> CliResult {
    let (count, other) = (args.difficulty.len(), args.intensity.len());
    if other != count {
        let problem =
            format!("the lists must be of equal length, but have {count} and {other} targets");
        return Err(CliError::bad_input("--difficulty and --intensity", problem));
    }
    check_count(count).map_err(|error| CliError::bad_input("--difficulty", error))?;
    let load_formula = |path: &PathBuf| {
        let formula = mission::load(path)?.design.and_then(|design| design.formula);
        formula.ok_or(CliError::bad_input("--formula", "that mission has no formula of its own"))
    };
    let design = Design {
        weight: args.weight,
        constrained: !args.unconstrained,
        algorithm: args.algorithm,
        formula: args.formula.as_ref().map(load_formula).transpose()?,
        ..Design::new(&args.difficulty, &args.intensity, args.seed.get()?)
    };
    args.output.check()?;
    args.threads.start()?;
    let evolved = progress::run(&mut WaveJob::new(WaveRequest::all(design.clone(), count)))?;
    let waves = evolved.into_iter().map(|each| each.wave).collect();
    args.output.save_and_print(&Mission { design: Some(design), ..Mission::plain(waves) })
}
