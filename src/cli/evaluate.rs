use std::collections::HashSet;
use std::path::PathBuf;

use clap::value_parser;
use serde::Serialize;

use super::failure::Outcome;
use super::simulation::{self, progress_bar, until_next_redraw};
use super::{character, report};
use crate::games::sol::evolve::Settings;
use crate::games::sol::measure::{Candidate, Evaluation, MAX_REPEATS, Measurement};

/// Measure characters by simulated matches against the four designed ones
#[derive(clap::Args)]
#[command(after_help = "Example:\n  solarium evaluate frank mine.json --repeats 1000")]
pub struct Args {
    #[arg(required = true, value_name = "CHARACTER", help = character::HELP)]
    characters: Vec<PathBuf>,
    /// Matches against each of the four
    #[arg(
        long,
        value_name = "N",
        default_value_t = Settings::DEFAULT.repeats,
        value_parser = value_parser!(u32).range(1..=i64::from(MAX_REPEATS)),
    )]
    repeats: u32,
    #[command(flatten)]
    simulation: simulation::Options,
}

#[derive(Serialize)]
struct Line<'a> {
    name: &'a str,
    #[serde(flatten)]
    measurement: &'a Measurement,
    seed: u64,
}

pub fn run(args: &Args) -> Outcome {
    let characters: Vec<_> =
        args.characters.iter().map(|c| character::load(c)).collect::<Outcome<_>>()?;
    let seed = args.simulation.seed()?;
    // One seed for all, so that a character's figures do not depend on its company.
    let candidates = characters.iter().map(|c| Candidate::new(c.clone(), seed)).collect();
    let mut evaluation = Evaluation::new(
        candidates,
        args.repeats,
        args.simulation.player,
        args.simulation.engine()?,
    );

    let bar = progress_bar(evaluation.schedule().len());
    let measurements = loop {
        match evaluation.advance(&until_next_redraw()) {
            Some(measurements) => break measurements,
            None => bar.set_position(evaluation.progress().games),
        }
    };
    bar.finish_and_clear();

    let names = characters.iter().map(|c| c.name.as_str());
    if args.simulation.json {
        return names
            .zip(&measurements)
            .try_for_each(|(name, measurement)| report::json(&Line { name, measurement, seed }));
    }
    // The original program gave all that it evolved one name; their files tell them apart.
    let alike = names.clone().collect::<HashSet<_>>().len() < characters.len();
    let label = |(name, argument): (&str, &PathBuf)| {
        if alike && argument.is_file() { argument.display().to_string() } else { name.to_owned() }
    };
    report::measurements(names.zip(&args.characters).map(label).zip(&measurements))?;
    report::line(format_args!(
        "\nMeans of {} matches each, with seed {seed}.",
        measurements[0].games
    ))
}
