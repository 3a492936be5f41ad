use std::path::PathBuf;

use super::mission;
use crate::cli::failure::Outcome;
use crate::cli::link::Printing;

/// Print a link that holds the whole of a mission
#[derive(clap::Args)]
pub struct Args {
    #[arg(help = mission::HELP)]
    mission: PathBuf,
    #[command(flatten)]
    printing: Printing,
}

pub fn run(args: &Args) -> Outcome {
    args.printing.print(&mission::load(&args.mission)?.code())
}
