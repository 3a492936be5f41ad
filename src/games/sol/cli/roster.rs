//! `solarium roster`: evolves characters that are balanced against each other.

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
    #[arg(long, value_name = "BUDGET", default_value_t = AtlasConfig::DEFAULT_GAMES)]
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

/// The job of making a roster, which keeps each round of matches in the journal.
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

pub fn run(Args { out, size, games, resume, settings, simulation }: &Args) -> CliResult {
    let settings = settings.load()?;
    let config = AtlasConfig { settings: settings.clone(), ..AtlasConfig::new(*games, 0) };
    config.check().map_err(CliError::bad_flag)?;
    let mut header = json!(settings);
    header["command"] = json!("roster");
    (header["size"], header["games"]) = (json!(size), json!(games));
    let mut journal = Journal::in_folder(out, header, SeedSource::of(&simulation.seed)?, resume)?;
    let (seed, engine) = (journal.seed, simulation.threads.engine()?);
    let archive = atlas::run_journalled(AtlasConfig { seed, ..config }, engine, &mut journal)?;
    let task = match roster(archive.confirmed(), (*size).into(), settings.clone(), seed, engine) {
        Ok(task) => task,
        Err(error) => {
            // The advice is to change a flag, and then the checkpoint would be in the way.
            journal.discard()?;
            let advice = format!("the seed was {seed}; try more --games");
            return Err(CliError::bad_flag(error).with_advice(advice));
        }
    };
    let Roster { characters, measurements, match_ups } =
        progress::run(&mut Journalled(task, &mut journal))?;
    let paths = output::save_characters(out, &characters, journal)?;
    if simulation.json {
        return report::json(
            &json!({ "characters": paths, "matchUps": match_ups, "measurements": measurements, "seed": seed }),
        );
    }
    let names: Vec<&str> = characters.iter().map(|character| character.name.as_str()).collect();
    output::measurements(&settings.criteria, &names, &measurements)?;
    report::line("\nThe share that each row takes from each column, over 2,000 fresh matches:")?;
    let rows = names.iter().zip(&match_ups).map(|(&name, shares)| {
        let percents = shares.iter().map(|share| format!("{:.0}%", 100.0 * share));
        std::iter::once(name.to_owned()).chain(percents).collect()
    });
    report::table(&[&[""], &names[..]].concat(), rows)?;
    report::outln!("\nThe files are in {}. The seed was {seed}.", out.display())
}
