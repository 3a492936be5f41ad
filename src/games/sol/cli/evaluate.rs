//! `solarium evaluate`: measures characters.

use std::collections::HashSet;
use std::path::PathBuf;

use serde::Serialize;

use super::{character, output, settings};
use crate::cli::error::CliResult;
use crate::cli::{progress, report, simulation};
use crate::games::sol::character::Character;
use crate::games::sol::evolve::NoveltySettings;
use crate::games::sol::measure::{
    Candidate, MAX_REPEATS, Measurement, Progress, Totals, Tournament,
};

/// Measure characters by simulated matches against the four designed ones
#[derive(clap::Args)]
#[command(after_help = "Example:\n  solarium evaluate frank mine.json --repeats 1000")]
pub struct Args {
    #[arg(required = true, value_name = "CHARACTER", help = character::HELP)]
    characters: Vec<PathBuf>,
    /// Matches against each opponent
    #[arg(long, value_name = "N", default_value_t = NoveltySettings::DEFAULT.repeats)]
    #[arg(value_parser = clap::value_parser!(u32).range(1..=i64::from(MAX_REPEATS)))]
    repeats: u32,
    #[command(flatten)]
    settings: settings::Source,
    #[command(flatten)]
    simulation: simulation::Options,
}

/// What `--json` prints for each character.
#[derive(Serialize)]
struct Line<'a> {
    name: &'a str,
    #[serde(flatten)]
    measurement: &'a Measurement,
    seed: u64,
}

pub fn run(args: &Args) -> CliResult {
    let characters = character::load_all(&args.characters)?;
    let seed = args.simulation.seed.get()?;
    let settings = args.settings.load()?;
    // One seed for all, so that a character's figures do not depend on its company.
    let pairings =
        |c: &Character| Candidate::new(c.clone(), seed).pairings(&settings.opponents, args.repeats);
    let engine = args.simulation.threads.engine()?;
    let mut tournament = Tournament::new(settings.player, engine, Progress::default());
    tournament.start(characters.iter().flat_map(pairings).collect());

    let bar = progress::of_matches(tournament.schedule().len());
    let sums = progress::run_with(&mut tournament, |tournament| {
        bar.set_position(tournament.progress().games);
        Ok(())
    })?;
    bar.finish_and_clear();
    let measure = |sums| Totals::from(sums).measurement(&settings.criteria);
    let measurements: Vec<_> = sums.chunks(settings.opponents.len()).map(measure).collect();

    let names = characters.iter().map(|c| c.name.as_str());
    if args.simulation.json {
        let print = |(name, measurement)| report::json(&Line { name, measurement, seed });
        return names.zip(&measurements).try_for_each(print);
    }
    // Skjærseth and Vinje's program gave all its characters one name, so use their files' names.
    let alike = names.clone().collect::<HashSet<_>>().len() < characters.len();
    let label = |(name, argument): (&str, &PathBuf)| {
        if alike && argument.is_file() { argument.display().to_string() } else { name.to_owned() }
    };
    let labels = names.zip(&args.characters).map(label);
    output::measurements(&settings.criteria, labels, &measurements)?;
    report::outln!("\nMeans of {} matches each, with seed {seed}.", measurements[0].games)
}
