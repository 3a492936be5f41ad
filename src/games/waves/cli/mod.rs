//! `solarium waves` and its subcommands.

mod compare;
mod evolve;
mod mission;
mod survey;

use std::path::PathBuf;

use super::study_template;
use crate::cli::error::{CliError, CliResult};
use crate::cli::link::LinkFlags;
use crate::cli::report;
use crate::cli::simulation::Seed;
use crate::share::Link;

/// Evolve missions of enemy waves for the fort-defence game
#[derive(clap::Args)]
pub struct Args {
    #[command(subcommand)]
    command: Command,
}

#[derive(clap::Subcommand)]
enum Command {
    Evolve(evolve::Args),
    /// Measure a mission's waves, or save it in another format
    Show {
        #[arg(help = mission::HELP)]
        mission: PathBuf,
        #[command(flatten)]
        output: mission::Output,
    },
    /// Print a link that holds the whole of a mission
    Link {
        #[arg(help = mission::HELP)]
        mission: PathBuf,
        #[command(flatten)]
        link_flags: LinkFlags,
    },
    /// Evolve waves for the published survey, and print it as a study file
    #[command(after_help = "Example:\n  solarium waves template --seed 1 > study.json")]
    Template(Seed),
    Survey(survey::Args),
    Compare(compare::Args),
}

pub fn run(args: &Args) -> CliResult {
    match &args.command {
        Command::Evolve(args) => evolve::run(args),
        Command::Show { mission, output } => {
            let mission = mission::load(mission)?;
            output.check()?;
            output.save_and_print(&mission)
        }
        Command::Link { mission, link_flags } => link_flags.print(&mission::load(mission)?.code()),
        Command::Template(seed) => {
            let drawn = seed.get()?;
            let study = study_template::survey(drawn)
                .map_err(|error| CliError::system("making the study", error))?;
            seed.report_if_drawn(drawn);
            report::line(study.to_file().trim_end())
        }
        Command::Survey(args) => survey::run(args),
        Command::Compare(args) => compare::run(args),
    }
}
