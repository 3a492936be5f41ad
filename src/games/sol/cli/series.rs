//! `solarium match`: plays two characters against each other, each with its own computer player.

use std::path::{Path, PathBuf};

use serde::Serialize;

use super::{character, stage};
use crate::cli::error::{CliError, CliResult};
use crate::cli::input::load_file;
use crate::cli::{progress, report, simulation};
use crate::games::sol::computer::LoadedComputer;
use crate::games::sol::learned::MAX_WEIGHTS_BYTES;
use crate::games::sol::measure::MAX_REPEATS;
use crate::games::sol::rules::TICKS_PER_SECOND;
use crate::games::sol::series::{Series, SeriesResult, Side};
use crate::games::sol::stage::{Arena, Stage};

/// Play two characters against each other, each with its own computer player
#[derive(clap::Args)]
#[command(after_help = "Example:\n  solarium match frank frank --players learned,strong")]
pub struct Args {
    #[arg(value_name = "CHARACTER", help = character::HELP)]
    first: PathBuf,
    /// Its opponent, in any of the same forms
    #[arg(value_name = "CHARACTER")]
    second: PathBuf,
    /// Who plays each: beginner, classic, described, sharp or strong; novice, amateur, skilled,
    /// expert, learned or learned-2; or a file of weights
    #[arg(long, value_name = "P,P", default_value = "learned,learned", value_parser = two_players)]
    players: [String; 2],
    #[arg(long, value_name = "STAGE", help = format!("{} [default: the published one]", stage::HELP))]
    stage: Option<PathBuf>,
    /// Matches in all. The characters take turns to have the first seat
    #[arg(long, value_name = "N", default_value_t = 100)]
    #[arg(value_parser = clap::value_parser!(u32).range(1..=i64::from(MAX_REPEATS)))]
    repeats: u32,
    #[command(flatten)]
    simulation: simulation::Options,
}

/// What `--json` prints.
#[derive(Serialize)]
struct Line<'a> {
    characters: [&'a str; 2],
    players: [String; 2],
    #[serde(flatten)]
    result: SeriesResult,
    seed: u64,
}

fn two_players(text: &str) -> Result<[String; 2], &'static str> {
    match text.split(',').map(str::trim).collect::<Vec<_>>()[..] {
        [first, second] if !first.is_empty() && !second.is_empty() => {
            Ok([first.into(), second.into()])
        }
        _ => Err("give two players, one for each character, as in learned,classic"),
    }
}

/// A computer's name wins over a file of the same name.
fn load_player(argument: &str) -> CliResult<LoadedComputer> {
    let path = Path::new(argument);
    match LoadedComputer::named(argument) {
        Ok(player) => Ok(player),
        Err(_) if path.exists() || argument.contains(['.', '/', '\\']) => {
            load_file(path, MAX_WEIGHTS_BYTES, LoadedComputer::from_weights)
        }
        Err(error) => Err(CliError::bad_input("--players", error)),
    }
}

pub fn run(args: &Args) -> CliResult {
    let side = |character: &Path, player: &str| {
        CliResult::Ok(Side { character: character::load(character)?, player: load_player(player)? })
    };
    let sides = [side(&args.first, &args.players[0])?, side(&args.second, &args.players[1])?];
    let seed = args.simulation.seed.get()?;
    let arena = Arena::new(args.stage.as_deref().map_or(Ok(Stage::published()), stage::load)?);
    let mut series =
        Series::new(&sides, &arena, args.repeats, seed, args.simulation.threads.engine()?);
    let bar = progress::of_matches(args.repeats.into());
    let result = progress::run_with(&mut series, |series| {
        bar.set_position(series.games_played());
        Ok(())
    })?;
    bar.finish_and_clear();

    let characters = sides.each_ref().map(|side| side.character.name.as_str());
    let players = sides.each_ref().map(|side| side.player.computer.name());
    if args.simulation.json {
        return report::json(&Line { characters, players, result, seed });
    }
    let SeriesResult { games, ticks, points, wins, draws, losses } = result;
    let row = |side: usize, wins: u64, points: f64| {
        let figures = [wins.to_string(), format!("{:.1}%", 100.0 * points)];
        [[characters[side].to_owned(), players[side].clone()], figures].concat()
    };
    let rows = [row(0, wins, points), row(1, losses, 1.0 - points)];
    report::table(&["", "played by", "wins", "points"], rows)?;
    let seconds = ticks as f64 / games as f64 / f64::from(TICKS_PER_SECOND);
    report::outln!(
        "\nMatches: {games}, with seed {seed}. Draws: {draws}. Mean length: {seconds:.0} s."
    )
}
