use std::path::PathBuf;

use super::mission::{self, Output};
use crate::cli::failure::Outcome;

/// Measure a mission's waves, or save it in another format
#[derive(clap::Args)]
pub struct Args {
    #[arg(help = mission::HELP)]
    mission: PathBuf,
    #[command(flatten)]
    output: Output,
}

pub fn run(Args { mission, output }: &Args) -> Outcome {
    let mission = mission::load(mission)?;
    output.check()?;
    output.deliver(&mission)
}
