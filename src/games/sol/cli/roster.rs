//! `solarium roster`: evolves characters that are balanced against each other.

use std::path::PathBuf;

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::json;

use super::settings::{self, Search};
use super::{balanced, map_run, output};
use crate::cli::error::{CliError, CliResult};
use crate::cli::journal::{Journal, Resume, SeedSource};
use crate::cli::{input, progress, report, simulation};
use crate::game::{Job, KeepGoing};
use crate::games::sol::atlas::AtlasConfig;
use crate::games::sol::atlas::roster::{Roster, SIZES, roster};
use crate::games::sol::balanced::{self as search, BalancedConfig, MatchUps, Start};
use crate::games::sol::character::Character;
use crate::games::sol::measure::{RoundLog, Rounds, Task};
use crate::reading::ParseError;
use crate::share::Link;

/// Evolve unlike characters that are balanced against each other, and show their match-ups
#[derive(clap::Args)]
pub struct Args {
    /// An empty or new folder for their files
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// How many
    #[arg(long, value_name = "N", default_value_t = 8, value_parser = clap::value_parser!(u8).range(*SIZES.start() as i64..=*SIZES.end() as i64))]
    size: u8,
    /// The search that they are picked from; balanced makes them even in skilled play [default: atlas]
    #[arg(long, value_enum, ignore_case = true)]
    algorithm: Option<Search>,
    /// A CSV table of the match-ups that they are to have, in place of even ones; it means balanced
    #[arg(long, value_name = "FILE", conflicts_with = "size")]
    match_ups: Option<PathBuf>,
    /// Matches for that search [default: 48000; for balanced, 60000, or 80000 with classic moves]
    #[arg(long, value_name = "BUDGET")]
    games: Option<u64>,
    #[command(flatten)]
    moves: settings::MovesFlag,
    #[command(flatten)]
    resume: Resume,
    #[command(flatten)]
    settings: settings::Source,
    #[command(flatten)]
    simulation: simulation::Options,
}

impl<Results: Serialize + DeserializeOwned> RoundLog<Results> for Journal {
    fn take(&mut self, round: u32) -> Option<Results> {
        Journal::take(self, &format!("round {round}"))
    }

    fn add(&mut self, round: u32, results: &Results) {
        Journal::add(self, &format!("round {round}"), results);
    }
}

/// The job of making a roster, which keeps each round of matches in the journal.
struct Journalled<'a, T, R: Rounds>(Task<T, R>, &'a mut Journal);

impl<T, R: Rounds<Output: Serialize + DeserializeOwned>> Job for Journalled<'_, T, R> {
    type Output = T;

    fn advance(&mut self, keep_going: KeepGoing) -> Option<T> {
        self.0.advance_logged(self.1, keep_going)
    }

    fn done(&self) -> f64 {
        self.0.done()
    }
}

pub fn run(args: &Args) -> CliResult {
    match (args.algorithm, &args.match_ups) {
        (Some(Search::Atlas), Some(_)) => {
            Err(CliError::bad_input("--match-ups", "needs --algorithm balanced"))
        }
        (Some(Search::Atlas) | None, None) => args.moves.refuse().and_then(|()| from_atlas(args)),
        _ => from_balanced(args),
    }
}

/// The error for a search that found too few, with the conditions that it could not meet. The
/// advice is to change a flag, and then the checkpoint would be in the way.
fn too_few(error: ParseError, unmet: &[String], journal: Journal) -> CliResult {
    let mut advice = format!("the seed was {}; try more --games", journal.seed);
    if !unmet.is_empty() {
        advice += &format!(", or ease the conditions:\n  {}", unmet.join("\n  "));
    }
    journal.discard()?;
    Err(CliError::bad_flag(error).with_advice(advice))
}

fn from_balanced(args: &Args) -> CliResult {
    let Args { out, simulation, .. } = args;
    let targets = match &args.match_ups {
        Some(path) => input::load_file(path, MatchUps::MAX_FILE_BYTES, MatchUps::from_file)?,
        None => MatchUps::new(args.size.into(), &[]).map_err(CliError::bad_flag)?,
    };
    let settings = args.settings.load_balanced(args.moves.or(settings::unfinished_moves(out)))?;
    let games = args.games.unwrap_or(BalancedConfig::default_games(settings.moves()));
    let config =
        BalancedConfig { settings: settings.clone(), games, seed: 0, start: Start::Shipped };
    config.check().map_err(CliError::bad_flag)?;
    let mut header = settings.to_json(|opponent| json!(opponent));
    (header["command"], header["algorithm"]) = (json!("roster"), json!("balanced"));
    (header["matchUps"], header["games"]) = (json!(targets), json!(games));
    settings::write_moves(&mut header, settings.moves());
    let seed = SeedSource::of(&simulation.seed)?;
    let mut journal = Journal::in_folder(out, header, seed, &args.resume)?;
    let (seed, engine) = (journal.seed, simulation.threads.engine()?);
    let archive = map_run::run_journalled(BalancedConfig { seed, ..config }, engine, &mut journal)?;
    let task = match search::roster(&archive, targets, settings.clone(), seed, engine) {
        Ok(task) => task,
        Err(error) => {
            let field = if args.match_ups.is_some() { "matchUps".into() } else { error.field };
            return too_few(ParseError { field, ..error }, &archive.obstacles(&settings), journal);
        }
    };
    let search::Roster { characters, assessments, match_ups } =
        progress::run(&mut Journalled(task, &mut journal))?;
    let paths = output::save_characters(out, &characters, journal)?;
    if simulation.json {
        return report::json(
            &json!({ "characters": paths, "matchUps": match_ups, "balance": assessments, "seed": seed }),
        );
    }
    balanced::print(&settings.axes, characters.iter().map(|each| &each.name), &assessments)?;
    for (character, _) in characters.iter().zip(&assessments).filter(|(_, each)| !each.balanced) {
        report::outln!("{} is no longer balanced; `solarium balance` says why.", character.name)?;
    }
    print_match_ups(&characters, &match_ups, args, seed)
}

fn from_atlas(args: &Args) -> CliResult {
    let Args { out, size, games, resume, settings, simulation, .. } = args;
    let games = &games.unwrap_or(AtlasConfig::DEFAULT_GAMES);
    let settings = settings.load()?;
    let config = AtlasConfig { settings: settings.clone(), ..AtlasConfig::new(*games, 0) };
    config.check().map_err(CliError::bad_flag)?;
    let mut header = json!(settings);
    header["command"] = json!("roster");
    (header["size"], header["games"]) = (json!(size), json!(games));
    let mut journal = Journal::in_folder(out, header, SeedSource::of(&simulation.seed)?, resume)?;
    let (seed, engine) = (journal.seed, simulation.threads.engine()?);
    let archive = map_run::run_journalled(AtlasConfig { seed, ..config }, engine, &mut journal)?;
    let task = match roster(archive.confirmed(), (*size).into(), settings.clone(), seed, engine) {
        Ok(task) => task,
        Err(error) => return too_few(error, &[], journal),
    };
    let Roster { characters, measurements, match_ups } =
        progress::run(&mut Journalled(task, &mut journal))?;
    let paths = output::save_characters(out, &characters, journal)?;
    if simulation.json {
        return report::json(
            &json!({ "characters": paths, "matchUps": match_ups, "measurements": measurements, "seed": seed }),
        );
    }
    output::measurements(&settings.criteria, characters.iter().map(|it| &it.name), &measurements)?;
    print_match_ups(&characters, &match_ups, args, seed)
}

fn print_match_ups(
    characters: &[Character],
    match_ups: &[Vec<f64>],
    Args { out, .. }: &Args,
    seed: u64,
) -> CliResult {
    let names: Vec<&str> = characters.iter().map(|character| character.name.as_str()).collect();
    report::line("\nThe share that each row takes from each column, over 2,000 fresh matches:")?;
    let rows = names.iter().zip(match_ups).map(|(&name, shares)| {
        let percents = shares.iter().map(|&share| search::percent(share));
        std::iter::once(name.to_owned()).chain(percents).collect()
    });
    report::table(&[&[""], &names[..]].concat(), rows)?;
    report::outln!("\nThe files are in {}. The seed was {seed}.", out.display())
}
