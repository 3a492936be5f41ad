//! The registry of the games' own commands. A game needs none.

use super::rulesets::Genre;
use super::{bench, rulesets, sol, vgdl, waves};
use crate::cli::error::CliResult;

#[derive(clap::Subcommand)]
pub enum Command {
    #[command(flatten)]
    Sol(sol::cli::Command),
    Waves(waves::cli::Args),
    /// Evolve and measure whole board games
    Board(rulesets::cli::Args),
    /// Evolve and measure whole predator/prey games
    Chase(rulesets::cli::Args),
    Vgdl(vgdl::cli::Args),
    Bench(bench::Args),
}

pub fn run(command: &Command) -> CliResult {
    match command {
        Command::Sol(command) => sol::cli::run(command),
        Command::Waves(args) => waves::cli::run(args),
        Command::Board(args) => rulesets::cli::run(Genre::Board, args),
        Command::Chase(args) => rulesets::cli::run(Genre::Chase, args),
        Command::Vgdl(args) => vgdl::cli::run(args),
        Command::Bench(args) => bench::run(args),
    }
}

/// `solarium study template` writes Sol's published study.
pub type StudyTemplateArgs = sol::cli::study_template::Args;

pub fn run_study_template(args: &StudyTemplateArgs) -> CliResult {
    sol::cli::study_template::run(args)
}
