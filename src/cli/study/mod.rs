//! `solarium study` and its subcommands.

mod analyze;

use std::path::PathBuf;

use super::error::CliResult;
use super::input::load_file;
use super::link::Printing;
use crate::games::commands::study_template;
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
    Template(study_template::Args),
    /// Check a study file, and print a link that runs it without a server
    Link {
        #[arg(value_name = "FILE.json")]
        file: PathBuf,
        #[command(flatten)]
        printing: Printing,
    },
}

pub fn run(args: &Args) -> CliResult {
    match &args.command {
        Command::Analyze(args) => analyze::run(args),
        Command::Template(args) => study_template::run(args),
        Command::Link { file, printing } => {
            printing.print(&load_file(file, MAX_FILE_BYTES, |f| Study::from_file(f)?.link_code())?)
        }
    }
}
