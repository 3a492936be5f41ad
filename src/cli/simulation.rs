//! The flags of the commands that simulate.

use clap::value_parser;

use super::error::{CliError, CliResult};
use super::report;
use crate::entropy::fresh_seed;

#[derive(clap::Args)]
pub struct Options {
    #[command(flatten)]
    pub seed: Seed,
    #[command(flatten)]
    pub threads: Threads,
    /// Print JSON, one object a line
    #[arg(long)]
    pub json: bool,
}

#[derive(clap::Args)]
pub struct Seed {
    /// The same seed gives the same results on any machine [default: a new one, reported]
    #[arg(long, value_name = "S")]
    seed: Option<u64>,
}

impl Seed {
    pub fn get(&self) -> CliResult<u64> {
        let fresh = || fresh_seed().map_err(|error| CliError::system("drawing a seed", error));
        self.seed.map_or_else(|| fresh().map(u64::from), Ok)
    }

    /// Reports a drawn seed on standard error, for commands whose output is a file's contents.
    pub fn report_if_drawn(&self, seed: u64) {
        if self.is_drawn() {
            report::note(format_args!("Evolved with seed {seed}."));
        }
    }

    pub fn is_drawn(&self) -> bool {
        self.seed.is_none()
    }
}

#[derive(clap::Args)]
pub struct Threads {
    /// Threads to use; results do not depend on it [default: every core]
    #[arg(long, value_name = "N", value_parser = value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
}

impl Threads {
    pub fn start(&self) -> CliResult {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(self.threads.map_or(0, usize::from));
        pool.build_global().map_err(|error| CliError::system("starting threads", error))
    }
}
