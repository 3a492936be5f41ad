use std::path::PathBuf;

use serde_json::json;

use super::failure::Outcome;
use super::journal::{Journal, Resume, SeedSource};
use super::{atlas, brief, folder, report, simulation};
use crate::games::sol::atlas::gallery;
use crate::games::sol::measure::CRITERIA;

/// Evolve a set of unlike characters with the atlas, each checked on 2,000 fresh matches
#[derive(clap::Args)]
pub struct Args {
    /// An empty or new folder for their files
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// How many to look for; each adds 10,000 matches to the search
    #[arg(long, value_name = "N", default_value_t = 24, value_parser = clap::value_parser!(u8).range(1..=100))]
    count: u8,
    #[command(flatten)]
    resume: Resume,
    #[command(flatten)]
    player: brief::Player,
    #[command(flatten)]
    simulation: simulation::Options,
}

pub fn run(Args { out, count, resume, player, simulation }: &Args) -> Outcome {
    let settings = json!({ "command": "gallery", "count": count, "player": player.profile() });
    let mut journal = Journal::in_folder(out, settings, SeedSource::of(&simulation.seed)?, resume)?;
    let (seed, engine) = (journal.seed, simulation.threads.engine()?);
    let plan = gallery::plan((*count).into(), player.profile(), seed);
    let search = atlas::finish(plan, engine, &mut journal);
    let (characters, measurements): (Vec<_>, Vec<_>) =
        gallery::select(&search, (*count).into(), engine).into_iter().unzip();
    let paths =
        folder::write_characters(out, &characters).map_err(|failure| failure.telling_seed(seed))?;
    journal.discard()?;
    if simulation.json {
        return report::json(&json!({ "characters": paths, "seed": seed }));
    }
    report::measurements(
        &CRITERIA,
        characters.iter().map(|each| each.name.clone()).zip(&measurements),
    )?;
    report::line(format_args!("\n{} of {count} found, with seed {seed}.", characters.len()))
}
