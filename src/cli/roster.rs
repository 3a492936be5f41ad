use std::path::PathBuf;

use serde_json::json;

use super::failure::{Failure, Outcome};
use super::journal::{Journal, Resume, SeedSource};
use super::simulation::{self, progress};
use super::{atlas, brief, folder, report};
use crate::games::sol::atlas::Plan;
use crate::games::sol::atlas::roster::{Roster, SIZES, roster};
use crate::games::sol::measure::{RoundLog, Sums};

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
    resume: Resume,
    #[command(flatten)]
    brief: brief::Source,
    #[command(flatten)]
    simulation: simulation::Options,
}

impl RoundLog for Journal {
    fn take(&mut self, round: u32) -> Option<Vec<Sums>> {
        Journal::take(self, &format!("round {round}"))
    }

    fn add(&mut self, round: u32, sums: &[Sums]) {
        Journal::add(self, &format!("round {round}"), &sums);
    }
}

pub fn run(args: &Args) -> Outcome {
    let (brief, games) = (args.brief.load()?, args.games);
    let plan = Plan { brief: brief.clone(), games, seed: 0, founders: Vec::new() };
    plan.check().map_err(Failure::bad_flag)?;
    let mut settings = json!(brief);
    (settings["command"], settings["size"]) = (json!("roster"), json!(args.size));
    settings["games"] = json!(games);
    let mut journal = Journal::in_folder(
        &args.out,
        settings,
        SeedSource::of(&args.simulation.seed)?,
        &args.resume,
    )?;
    let (seed, engine) = (journal.seed, args.simulation.threads.engine()?);
    let pool = atlas::finish(Plan { seed, ..plan }, engine, &mut journal).chart.holders();
    let mut errand = match roster(pool, args.size.into(), brief.clone(), seed, engine) {
        Ok(errand) => errand,
        Err(fault) => {
            // The advice is to change a flag, and then the checkpoint would be in the way.
            journal.discard()?;
            let advice = format!("the seed was {seed}; try more --games");
            return Err(Failure::bad_flag(fault).advising(advice));
        }
    };
    let Roster { characters, measurements, match_ups } = progress::finish(|keep_going| {
        (errand.advance_logged(&mut journal, keep_going), errand.done())
    });
    let paths = folder::write_characters(&args.out, &characters)
        .map_err(|failure| failure.telling_seed(seed))?;
    journal.discard()?;
    if args.simulation.json {
        return report::json(
            &json!({ "characters": paths, "matchUps": match_ups, "measurements": measurements, "seed": seed }),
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
