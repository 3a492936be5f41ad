//! `solarium study` and its subcommands.

mod analyze;

use std::path::PathBuf;

use super::error::CliResult;
use super::input::load_file;
use super::link::LinkFlags;
use crate::games::commands::{self, StudyCommand};
use crate::study::{MAX_FILE_BYTES, Study};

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
    /// Check a study file, and print a link that runs it without a server
    Link {
        #[arg(value_name = "FILE.json")]
        file: PathBuf,
        #[command(flatten)]
        link_flags: LinkFlags,
    },
}

pub fn run(args: &Args) -> CliResult {
    match &args.command {
        Command::Analyze(args) => analyze::run(args),
        Command::Game(command) => commands::run_for_study(command),
        Command::Link { file, link_flags } => {
            link_flags
                .print(&load_file(file, MAX_FILE_BYTES, |f| Study::from_file(f)?.link_code())?)
        }
    }
}
