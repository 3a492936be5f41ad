//! The `solarium` command: one file for each subcommand.

mod atlas;
mod audit;
mod backup;
mod bench;
mod brief;
mod character;
mod data;
mod evaluate;
mod evolve;
mod experiment;
mod failure;
mod folder;
mod gallery;
mod input;
mod journal;
mod link;
mod replay;
mod report;
mod roster;
mod rulesets;
mod serve;
mod show;
mod simulation;
mod site;
mod study;
mod vgdl;
mod waves;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

use crate::games::rulesets::Genre;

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
    Evaluate(evaluate::Args),
    Evolve(evolve::Args),
    Settings(brief::Args),
    Audit(audit::Args),
    Roster(roster::Args),
    Experiment(experiment::Args),
    Show(show::Args),
    Link(link::Args),
    Replay(replay::Args),
    Waves(waves::Args),
    /// Evolve and measure whole board games
    Board(rulesets::Args),
    /// Evolve and measure whole predator/prey games
    Chase(rulesets::Args),
    Vgdl(vgdl::Args),
    Study(study::Args),
    Backup(backup::Args),
    Gallery(gallery::Args),
    Bench(bench::Args),
}

/// Runs the command that this process was started with.
pub fn main() -> ExitCode {
    let cli = Cli::parse();
    let outcome = match cli.command.unwrap_or(Command::Serve(cli.serve)) {
        Command::Serve(args) => serve::run(&args),
        Command::Site(args) => site::run(&args),
        Command::Evaluate(args) => evaluate::run(&args),
        Command::Evolve(args) => evolve::run(&args),
        Command::Settings(args) => brief::run(&args),
        Command::Audit(args) => audit::run(&args),
        Command::Roster(args) => roster::run(&args),
        Command::Experiment(args) => experiment::run(&args),
        Command::Show(args) => show::run(&args),
        Command::Link(args) => link::run(&args),
        Command::Replay(args) => replay::run(&args),
        Command::Waves(args) => waves::run(&args),
        Command::Board(args) => rulesets::run(Genre::Board, &args),
        Command::Chase(args) => rulesets::run(Genre::Chase, &args),
        Command::Vgdl(args) => vgdl::run(&args),
        Command::Study(args) => study::run(&args),
        Command::Backup(args) => backup::run(&args),
        Command::Gallery(args) => gallery::run(&args),
        Command::Bench(args) => bench::run(&args),
    };
    outcome.map_or_else(failure::Failure::report, |()| ExitCode::SUCCESS)
}
