use std::path::PathBuf;

use indicatif::ProgressBar;
use serde_json::json;

use super::game;
use crate::cli::failure::Outcome;
use crate::cli::{report, simulation};
use crate::games::genre::learning::{Learnability, School};
use crate::games::rulesets::Genre;

/// Train networks on a game, and give its learnability and learning curve
#[derive(clap::Args)]
pub struct Args {
    #[arg(help = game::HELP)]
    game: PathBuf,
    #[command(flatten)]
    simulation: simulation::Options,
}

pub fn run(genre: Genre, args: &Args) -> Outcome {
    let (ruleset, seed) = (game::load(genre, &args.game)?, args.simulation.seed.get()?);
    args.simulation.threads.start()?;
    let mut school = School::new(genre.kind().lesson(&ruleset.genes), seed);
    let bar = ProgressBar::new(school.most_generations() as u64);
    while !school.learnability.finished {
        school.examine();
        bar.inc(1);
    }
    bar.finish_and_clear();
    let Learnability { curve, learnt, .. } = school.learnability;
    if args.simulation.json {
        return report::json(
            &json!({ "name": ruleset.name, "learnability": learnt, "curve": curve, "seed": seed }),
        );
    }
    let measure = if genre == Genre::Board { "points against random moves" } else { "score" };
    let rows = curve.iter().zip(1..).step_by(curve.len().div_ceil(15));
    report::table(
        &["generation", measure],
        rows.map(|(value, number): (_, u32)| vec![number.to_string(), format!("{value:.2}")]),
    )?;
    let verdict = learnt.map_or(format!("not learnt in {} generations", curve.len()), |at| {
        format!("learnt in generation {at}")
    });
    report::line(format_args!("\n{} is {verdict}, with seed {seed}.", ruleset.name))
}
