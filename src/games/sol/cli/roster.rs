use std::path::PathBuf;

use serde_json::json;

use super::{atlas, output, settings};
use crate::cli::error::{CliError, CliResult};
use crate::cli::journal::{Journal, Resume, SeedSource};
use crate::cli::{progress, report, simulation};
use crate::game::{Job, KeepGoing};
use crate::games::sol::atlas::AtlasConfig;
use crate::games::sol::atlas::roster::{Roster, SIZES, roster};
use crate::games::sol::measure::{RoundLog, Sums, Task};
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
    /// Matches for the atlas that they are picked from
    #[arg(long, value_name = "BUDGET", default_value_t = AtlasConfig::USUAL_GAMES)]
    games: u64,
    #[command(flatten)]
    resume: Resume,
    #[command(flatten)]
    settings: settings::Source,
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

/// The making of a roster, which keeps each round of matches in the journal.
struct Journalled<'a>(Task<Roster>, &'a mut Journal);

impl Job for Journalled<'_> {
    type Output = Roster;

    fn advance(&mut self, keep_going: KeepGoing) -> Option<Roster> {
        self.0.advance_logged(self.1, keep_going)
    }

    fn done(&self) -> f64 {
        self.0.done()
    }
}

pub fn run(args: &Args) -> CliResult {
    let (settings, games) = (args.settings.load()?, args.games);
    let config = AtlasConfig { settings: settings.clone(), games, seed: 0, founders: Vec::new() };
    config.check().map_err(CliError::bad_flag)?;
    let mut header = json!(settings);
    (header["command"], header["size"]) = (json!("roster"), json!(args.size));
    header["games"] = json!(games);
    let mut journal = Journal::in_folder(
        &args.out,
        header,
        SeedSource::of(&args.simulation.seed)?,
        &args.resume,
    )?;
    let (seed, engine) = (journal.seed, args.simulation.threads.engine()?);
    let pool =
        atlas::run_journalled(AtlasConfig { seed, ..config }, engine, &mut journal)?.holders();
    let task = match roster(pool, args.size.into(), settings.clone(), seed, engine) {
        Ok(task) => task,
        Err(error) => {
            // The advice is to change a flag, and then the checkpoint would be in the way.
            journal.discard()?;
            let advice = format!("the seed was {seed}; try more --games");
            return Err(CliError::bad_flag(error).advising(advice));
        }
    };
    let Roster { characters, measurements, match_ups } =
        progress::run(&mut Journalled(task, &mut journal))?;
    let paths = output::write_characters(&args.out, &characters)
        .map_err(|error| error.telling_seed(seed))?;
    journal.discard()?;
    if args.simulation.json {
        return report::json(
            &json!({ "characters": paths, "matchUps": match_ups, "measurements": measurements, "seed": seed }),
        );
    }
    let names = || characters.iter().map(|character| character.name.as_str());
    output::measurements(&settings.criteria, names().map(str::to_owned).zip(&measurements))?;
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
    report::outln!("\nThe files are in {}. The seed was {seed}.", args.out.display())
}
