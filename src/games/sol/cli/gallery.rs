//! `solarium gallery`: evolves a set of unlike characters, like those that come with the game.

use std::path::PathBuf;

use serde_json::json;

use super::{atlas, output, settings};
use crate::cli::error::CliResult;
use crate::cli::journal::{Journal, Resume, SeedSource};
use crate::cli::{report, simulation};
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
    player: settings::Player,
    #[command(flatten)]
    simulation: simulation::Options,
}

pub fn run(Args { out, count, resume, player, simulation }: &Args) -> CliResult {
    let settings = json!({ "command": "gallery", "count": count, "player": player.profile() });
    let mut journal = Journal::in_folder(out, settings, SeedSource::of(&simulation.seed)?, resume)?;
    let (seed, engine) = (journal.seed, simulation.threads.engine()?);
    let config = gallery::config((*count).into(), player.profile(), seed);
    let archive = atlas::run_journalled(config.clone(), engine, &mut journal)?;
    let (characters, measurements): (Vec<_>, Vec<_>) =
        gallery::select(&config, &archive, (*count).into(), engine).into_iter().unzip();
    let paths = output::save_characters(out, &characters, journal)?;
    if simulation.json {
        return report::json(&json!({ "characters": paths, "seed": seed }));
    }
    output::measurements(&CRITERIA, characters.iter().map(|each| &each.name), &measurements)?;
    report::outln!("\n{} of {count} found, with seed {seed}.", characters.len())
}
