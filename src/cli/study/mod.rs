//! `solarium study`: one file for each subcommand.

mod analyze;
mod link;
mod template;

use super::failure::Outcome;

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
