//! `solarium study`: one file for each subcommand.

mod analyze;
mod link;
mod template;

use std::path::Path;

use super::character::read_up_to;
use super::failure::{Failure, Outcome};
use crate::reading::Fault;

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
    Template(template::Args),
    Link(link::Args),
}

pub fn run(args: &Args) -> Outcome {
    match &args.command {
        Command::Analyze(args) => analyze::run(args),
        Command::Template(args) => template::run(args),
        Command::Link(args) => link::run(args),
    }
}

fn load<T>(path: &Path, limit: usize, read: impl Fn(&[u8]) -> Result<T, Fault>) -> Outcome<T> {
    let bytes =
        read_up_to(path, limit).map_err(|error| Failure::bad_input(path.display(), error))?;
    read(&bytes).map_err(|fault| Failure::bad_input(path.display(), fault))
}
