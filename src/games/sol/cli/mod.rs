//! Sol's commands, one file each. They stand at the top level, as in `solarium evolve`.

mod audit;
mod balance;
mod balanced;
mod character;
mod duels;
mod evaluate;
mod evolve;
mod experiment;
mod gallery;
mod map_run;
mod output;
mod playtest;
mod roster;
mod series;
mod settings;
mod show;
mod stage;
pub mod study_template;

use std::path::PathBuf;

use crate::cli::error::CliResult;
use crate::cli::link::LinkFlags;
use crate::share::Link;

#[derive(clap::Subcommand)]
pub enum Command {
    Evaluate(evaluate::Args),
    Match(series::Args),
    Evolve(Box<evolve::Args>),
    Settings(settings::Args),
    Balance(balance::Args),
    Audit(audit::Args),
    Roster(roster::Args),
    Gallery(gallery::Args),
    Experiment(experiment::Args),
    Playtest(playtest::Args),
    /// List, check, share and evolve the stages that fights take place on
    #[command(subcommand)]
    Stage(stage::Command),
    Show(show::Args),
    /// Print a link that holds the whole of a character
    Link {
        #[arg(help = character::HELP)]
        character: PathBuf,
        #[command(flatten)]
        link_flags: LinkFlags,
    },
}

pub fn run(command: &Command) -> CliResult {
    match command {
        Command::Evaluate(args) => evaluate::run(args),
        Command::Match(args) => series::run(args),
        Command::Evolve(args) => evolve::run(args),
        Command::Settings(args) => settings::run(args),
        Command::Balance(args) => balance::run(args),
        Command::Audit(args) => audit::run(args),
        Command::Roster(args) => roster::run(args),
        Command::Gallery(args) => gallery::run(args),
        Command::Experiment(args) => experiment::run(args),
        Command::Playtest(args) => playtest::run(args),
        Command::Stage(command) => stage::run(command),
        Command::Show(args) => show::run(args),
        Command::Link { character, link_flags } => {
            link_flags.print(&character::load(character)?.code())
        }
    }
}
