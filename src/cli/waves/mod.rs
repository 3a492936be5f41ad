//! `solarium waves`: one file for each subcommand.

mod compare;
mod evolve;
mod link;
mod mission;
mod show;
mod survey;
mod template;

use super::failure::Outcome;

/// Evolve missions of enemy waves for the fort-defence game
#[derive(clap::Args)]
pub struct Args {
    #[command(subcommand)]
    command: Command,
}

#[derive(clap::Subcommand)]
enum Command {
    Evolve(evolve::Args),
    Show(show::Args),
    Link(link::Args),
    Template(template::Args),
    Survey(survey::Args),
    Compare(compare::Args),
}

pub fn run(args: &Args) -> Outcome {
    match &args.command {
        Command::Evolve(args) => evolve::run(args),
        Command::Show(args) => show::run(args),
        Command::Link(args) => link::run(args),
        Command::Template(args) => template::run(args),
        Command::Survey(args) => survey::run(args),
        Command::Compare(args) => compare::run(args),
    }
}
