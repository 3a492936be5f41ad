use std::path::PathBuf;

use super::failure::Outcome;
use super::simulation::{self, progress};
use super::{brief, folder, report};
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
    player: brief::Player,
    #[command(flatten)]
    simulation: simulation::Options,
}

pub fn run(Args { out, count, player, simulation }: &Args) -> Outcome {
    folder::claim_empty(out)?;
    let (seed, engine) = (simulation.seed.get()?, simulation.threads.engine()?);
    let search =
        progress::finish_atlas(gallery::plan((*count).into(), player.profile(), seed), engine);
    let (characters, measurements): (Vec<_>, Vec<_>) =
        gallery::select(&search, (*count).into(), engine).into_iter().unzip();
    let paths =
        folder::write_characters(out, &characters).map_err(|failure| failure.telling_seed(seed))?;
    if simulation.json {
        return report::json(&serde_json::json!({ "characters": paths, "seed": seed }));
    }
    report::measurements(
        &CRITERIA,
        characters.iter().map(|each| each.name.clone()).zip(&measurements),
    )?;
    report::line(format_args!("\n{} of {count} found, with seed {seed}.", characters.len()))
}
