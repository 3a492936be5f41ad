//! The `learn` subcommand.

use std::path::PathBuf;

use serde_json::json;

use super::game;
use crate::cli::error::CliResult;
use crate::cli::{progress, report, simulation};
use crate::games::rulesets::Genre;
use crate::games::rulesets::learning::{Learnability, Trainer};

/// Train networks on a game, and give its learnability and learning curve
#[derive(clap::Args)]
pub struct Args {
    #[arg(help = game::HELP)]
    game: PathBuf,
    #[command(flatten)]
    simulation: simulation::Options,
}

pub fn run(genre: Genre, args: &Args) -> CliResult {
    let (ruleset, seed) = (game::load(genre, &args.game)?, args.simulation.seed.get()?);
    args.simulation.threads.start()?;
    let mut trainer = Trainer::new(genre.spec().learning_task(&ruleset.genes), seed);
    let Learnability { curve, learnt, .. } = progress::run(&mut trainer)?;
    if args.simulation.json {
        let line =
            json!({ "name": ruleset.name, "learnability": learnt, "curve": curve, "seed": seed });
        return report::json(&line);
    }
    let measure = if genre == Genre::Board { "points against random moves" } else { "score" };
    let rows = curve.iter().zip(1..).step_by(curve.len().div_ceil(15));
    let row = |(value, number): (_, u32)| vec![number.to_string(), format!("{value:.2}")];
    report::table(&["generation", measure], rows.map(row))?;
    let verdict = match learnt {
        Some(at) => format!("learnt in generation {at}"),
        None => format!("not learnt in {} generations", curve.len()),
    };
    report::outln!("\n{} is {verdict}, with seed {seed}.", ruleset.name)
}
