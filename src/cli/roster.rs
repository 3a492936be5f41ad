use std::path::PathBuf;

use super::failure::{Failure, Outcome};
use super::simulation::{self, progress};
use super::{brief, folder, report};
use crate::games::sol::atlas::Plan;
use crate::games::sol::atlas::roster::{Roster, SIZES, roster};

/// Evolve unlike characters that are balanced against each other, and show their match-ups
#[derive(clap::Args)]
pub struct Args {
    /// An empty or new folder for their files
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// How many
    #[arg(long, value_name = "N", default_value_t = 8, value_parser = clap::value_parser!(u8).range(*SIZES.start() as i64..=*SIZES.end() as i64))]
    size: u8,
    /// Matches for the atlas that they are picked from
    #[arg(long, value_name = "BUDGET", default_value_t = Plan::USUAL_GAMES)]
    games: u64,
    #[command(flatten)]
    brief: brief::Source,
    #[command(flatten)]
    simulation: simulation::Options,
}

pub fn run(args: &Args) -> Outcome {
    let (brief, seed) = (args.brief.load()?, args.simulation.seed.get()?);
    let plan = Plan { brief: brief.clone(), games: args.games, seed, founders: Vec::new() };
    plan.check().map_err(Failure::bad_flag)?;
    folder::claim_empty(&args.out)?;
    let engine = args.simulation.threads.engine()?;
    let pool = progress::finish_atlas(plan, engine).chart.holders();
    let mut errand =
        roster(pool, args.size.into(), brief.clone(), seed, engine).map_err(|fault| {
            Failure::bad_flag(fault).advising(format_args!("the seed was {seed}; try more --games"))
        })?;
    let Roster { characters, measurements, match_ups } =
        progress::finish(|keep_going| (errand.advance(keep_going), errand.done()));
    let paths = folder::write_characters(&args.out, &characters)
        .map_err(|failure| failure.telling_seed(seed))?;
    if args.simulation.json {
        return report::json(
            &serde_json::json!({ "characters": paths, "matchUps": match_ups, "measurements": measurements, "seed": seed }),
        );
    }
    let names = || characters.iter().map(|character| character.name.as_str());
    report::measurements(&brief.criteria, names().map(str::to_owned).zip(&measurements))?;
    report::line("\nThe share that each row takes from each column, over 2,000 fresh matches:")?;
    let row = |(name, shares): (&str, &Vec<f64>)| {
        std::iter::once(name.to_owned())
            .chain(shares.iter().map(|share| format!("{:.0}%", 100.0 * share)))
            .collect()
    };
    report::table(
        &std::iter::once("").chain(names()).collect::<Vec<_>>(),
        names().zip(&match_ups).map(row),
    )?;
    report::line(format_args!("\nThe files are in {}. The seed was {seed}.", args.out.display()))
}
