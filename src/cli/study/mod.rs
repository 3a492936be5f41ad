//! `solarium study`: one file for each subcommand.

mod analyze;
mod link;

use super::error::CliResult;
use crate::games::commands::{self, StudyCommand};

/// Make play-test studies, and analyse their rankings
#[derive(clap::Args)]
pub struct Args {
    #[command(subcommand)]
    command: Command,
}

#[derive(clap::Subcommand)]
enum Command {
    #[command(alias = "analyse")]
    Analyze(analyze::Args),
    #[command(flatten)]
    Game(StudyCommand),
    Link(link::Args),
}

pub fn run(args: &Args) -> CliResult {
    match &args.command {
        Command::Analyze(args) => analyze::run(args),
        Command::Game(command) => commands::run_for_study(command),
        Command::Link(args) => link::run(args),
    }
}
