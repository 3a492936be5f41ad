//! The command `solarium vgdl` and its subcommands.

mod bench;
mod evolve;
mod load;
mod play;
mod solver;

use std::path::PathBuf;

use self::load::{GAME_HELP, GameAndLevel, LoadedGame};
use super::generator::{DEFAULT_SETTINGS, SearchSpace};
use crate::cli::error::{CliError, CliResult};
use crate::cli::input::subject;
use crate::cli::link::LinkFlags;
use crate::cli::report;
use crate::share::Link;

/// Play games that are written in VGDL, and generate levels for them
#[derive(clap::Args)]
pub struct Args {
    #[command(subcommand)]
    command: Command,
}

#[derive(clap::Subcommand)]
enum Command {
    Play(play::Args),
    Evolve(evolve::Args),
    /// Print the rules for levels that follow from a game, by number
    Rules {
        #[arg(help = GAME_HELP)]
        game: PathBuf,
    },
    /// Print a link that holds a game and a level
    Link {
        #[command(flatten)]
        files: GameAndLevel,
        #[command(flatten)]
        link_flags: LinkFlags,
    },
    Bench(bench::Args),
}

pub fn run(args: &Args) -> CliResult {
    match &args.command {
        Command::Play(args) => play::run(args),
        Command::Evolve(args) => evolve::run(args),
        Command::Bench(args) => bench::run(args),
        Command::Link { files, link_flags } => link_flags.print(&files.load()?.0.code()),
        Command::Rules { game } => {
            let space = SearchSpace::new(LoadedGame::load(game)?.description, DEFAULT_SETTINGS);
            let space = space.map_err(|error| CliError::bad_input(subject(game), error))?;
            let rules = space.rules_in_words();
            (1..).zip(rules).try_for_each(|(number, rule)| report::outln!("{number}. {rule}"))
        }
    }
}
