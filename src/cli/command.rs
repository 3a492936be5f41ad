//! Parses the command line, and runs the subcommand.

use std::process::ExitCode;

use clap::{Parser, Subcommand};

use super::error::CliError;
use super::{backup, replay, serve, site, study};
use crate::games::commands;

/// Evolve game content, and play it in the browser.
///
/// With no command, serves the playground and prints its address.
#[derive(Parser)]
#[command(version, args_conflicts_with_subcommands = true)]
struct Cli {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    serve: serve::Args,
}

#[derive(Subcommand)]
enum Command {
    Serve(serve::Args),
    Site(site::Args),
    #[command(flatten)]
    Game(Box<commands::Command>),
    Replay(replay::Args),
    Study(study::Args),
    Backup(backup::Args),
}

/// Runs the command that this process was started with.
pub fn main() -> ExitCode {
    let cli = Cli::parse();
    let result = match cli.command.unwrap_or(Command::Serve(cli.serve)) {
        Command::Serve(args) => serve::run(&args),
        Command::Site(args) => site::run(&args),
        Command::Game(command) => commands::run(&command),
        Command::Replay(args) => replay::run(&args),
        Command::Study(args) => study::run(&args),
        Command::Backup(args) => backup::run(&args),
    };
    result.map_or_else(CliError::report, |()| ExitCode::SUCCESS)
}
