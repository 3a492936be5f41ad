//! `solarium board` and `solarium chase`, which have the same subcommands.

mod compare;
mod evaluate;
mod evolve;
mod game;
mod learn;

use std::path::PathBuf;

use super::Genre;
use super::comparison::gallery;
use super::study_template::liking_survey;
use crate::cli::error::{CliError, CliResult};
use crate::cli::link::LinkFlags;
use crate::cli::report;
use crate::game::Content;
use crate::share::Link;

const GALLERY_SIZE: usize = 6;

#[derive(clap::Args)]
pub struct Args {
    #[command(subcommand)]
    command: Command,
}

#[derive(clap::Subcommand)]
enum Command {
    Evolve(evolve::Args),
    Evaluate(evaluate::Args),
    Learn(learn::Args),
    /// Print a game's rules in plain words
    Rules {
        #[arg(help = game::HELP)]
        game: PathBuf,
    },
    /// Print a link that holds the whole of a game
    Link {
        #[arg(help = game::HELP)]
        game: PathBuf,
        #[command(flatten)]
        link_flags: LinkFlags,
    },
    /// Print the published survey as a study file
    Template,
    /// Evolve six games that look worth playing, and print each as a line of JSON
    Gallery {
        /// The first run's seed; the others' count up from it
        #[arg(long, value_name = "S", default_value_t = 1)]
        seed: u64,
    },
    Compare(compare::Args),
}

pub fn run(genre: Genre, args: &Args) -> CliResult {
    match &args.command {
        Command::Evolve(args) => evolve::run(genre, args),
        Command::Evaluate(args) => evaluate::run(genre, args),
        Command::Learn(args) => learn::run(genre, args),
        Command::Compare(args) => compare::run(genre, args),
        Command::Rules { game } => {
            let sheet = genre.spec().sheet(&game::load(genre, game)?.genes);
            sheet.iter().try_for_each(|clause| report::line(&clause.text))
        }
        Command::Link { game, link_flags } => link_flags.print(&game::load(genre, game)?.code()),
        Command::Template => {
            let study = liking_survey(genre)
                .map_err(|error| CliError::system("making the study", error))?;
            report::line(study.to_file().trim_end())
        }
        Command::Gallery { seed } => gallery(genre, *seed)
            .take(GALLERY_SIZE)
            .try_for_each(|game| report::line(game.to_file())),
    }
}
