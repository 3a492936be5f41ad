//! `solarium show`: prints a character's file.

use std::path::PathBuf;

use super::character;
use crate::cli::error::CliResult;
use crate::cli::report;
use crate::game::Content;

/// Print a character in the file format
#[derive(clap::Args)]
#[command(after_help = "Example:\n  solarium show frank > mine.json")]
pub struct Args {
    #[arg(help = character::HELP)]
    character: PathBuf,
    /// Print it on one line
    #[arg(long)]
    json: bool,
}

pub fn run(args: &Args) -> CliResult {
    let character = character::load(&args.character)?;
    if args.json {
        report::json(&character.versioned())
    } else {
        report::line(character.to_file().trim_end())
    }
}
