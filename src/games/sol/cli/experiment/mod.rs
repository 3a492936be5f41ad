//! `solarium experiment`: runs Skjærseth and Vinje's experiments and ours, whole or in shards.

mod output;
mod plots;
mod shards;

use std::path::PathBuf;

use indicatif::ProgressBar;
use serde_json::json;

use self::shards::ShardId;
use crate::cli::error::{CliError, CliResult};
use crate::cli::journal::{CHECKPOINT, Journal, Resume, SeedSource};
use crate::cli::{report, simulation};
use crate::games::sol::experiment::{Design, Experiment};

const DEFAULT_SEED: u64 = 1;

/// Rerun Skjærseth and Vinje's experiments and ours, and write tidy CSV and plots
#[derive(clap::Args)]
#[command(args_conflicts_with_subcommands = true, subcommand_negates_reqs = true)]
pub struct Args {
    #[command(subcommand)]
    merge: Option<Merge>,
    /// A new or empty folder; with --shard, one that all shards share
    #[arg(long, value_name = "DIR", required = true)]
    out: Option<PathBuf>,
    /// Which to run, separated by commas [default: all but balanced]
    #[arg(long, value_name = "NAMES", value_delimiter = ',')]
    only: Vec<Experiment>,
    /// Runs of each condition [default: 20 for novelty, as published, 5 for balanced, and 10 for the rest]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..=1000))]
    runs: Option<u32>,
    /// The first run's seed; the others' count up from it [default: 1]
    #[arg(long, value_name = "S")]
    seed: Option<u64>,
    /// Do only part I of N, from 1, and write it for `experiment merge`
    #[arg(long, value_name = "I/N")]
    shard: Option<ShardId>,
    #[command(flatten)]
    resume: Resume,
    #[command(flatten)]
    threads: simulation::Threads,
}

#[derive(clap::Subcommand)]
enum Merge {
    /// Put shards together into what one run would have written
    Merge {
        /// Every shard's file
        #[arg(required = true, value_name = "SHARD.json")]
        shards: Vec<PathBuf>,
        /// A new or empty folder
        #[arg(long, value_name = "DIR")]
        out: PathBuf,
    },
}

pub fn run(args: &Args) -> CliResult {
    if let Some(Merge::Merge { shards, out }) = &args.merge {
        let observations = shards::merge(shards)?;
        crate::cli::folder::claim_empty(out)?;
        return output::write(out, &observations, || Ok(()));
    }
    let out = args.out.clone().unwrap_or_default();
    let design = |seed| Design::new(&args.only, args.runs, seed);
    let mut settings = json!(design(DEFAULT_SEED));
    settings["command"] = json!("experiment");
    let seed = args.seed.map_or(SeedSource::Default(DEFAULT_SEED), SeedSource::Given);
    let mut journal = match args.shard {
        Some(part) => {
            part.claim(&out)?;
            Journal::open(part.checkpoint_in(&out), settings, seed, &args.resume)?
        }
        None => Journal::in_folder(&out, settings, seed, &args.resume)?,
    };
    let design = design(journal.seed);
    let (part, engine) = (args.shard.unwrap_or(ShardId::WHOLE), args.threads.engine()?);
    let mut units: Vec<_> = design.units().into_iter().enumerate().collect();
    units.retain(|&(number, _)| part.has(number));
    let bar = ProgressBar::new(units.len() as u64);
    let mut done = Vec::new();
    for (number, unit) in bar.wrap_iter(units.into_iter()) {
        let rows = journal.step(&format!("unit {number}"), || Ok(unit.run(engine)))?;
        shards::check_values(&rows).map_err(|error| CliError::bad_input(CHECKPOINT, error))?;
        done.push((number, rows));
    }
    bar.finish_and_clear();
    if args.shard.is_some() {
        let path = shards::write(&out, design, part, done)?;
        journal.discard()?;
        return report::line(path.display());
    }
    let observations: Vec<_> = done.into_iter().flat_map(|(_, rows)| rows).collect();
    output::write(&out, &observations, || journal.discard())
}
