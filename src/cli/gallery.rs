use std::fs;
use std::path::PathBuf;

use indicatif::ProgressBar;

use super::failure::{Failure, Outcome};
use super::{report, simulation};
use crate::games::sol::evolve::{Settings, gallery};

/// Evolve a set of unlike characters, each checked on 2,000 fresh matches
#[derive(clap::Args)]
pub struct Args {
    /// An empty or new folder for their files
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// How many to look for; each costs a default run
    #[arg(long, value_name = "N", default_value_t = 24, value_parser = clap::value_parser!(u8).range(1..=100))]
    count: u8,
    #[command(flatten)]
    simulation: simulation::Options,
}

pub fn run(Args { out, count, simulation }: &Args) -> Outcome {
    let subject = format!("--out {}", out.display());
    let entries = fs::create_dir_all(out).and_then(|()| fs::read_dir(out));
    if entries.map_err(|error| Failure::bad_input(&subject, error))?.next().is_some() {
        return Err(Failure::bad_input(subject, "not empty; choose another folder"));
    }
    let (seed, bar) = (simulation.seed()?, ProgressBar::new((*count).into()));
    let settings = Settings { player: simulation.player, ..Settings::DEFAULT };
    let members =
        gallery::select((*count).into(), settings, seed, simulation.engine()?, || bar.inc(1));
    bar.finish_and_clear();

    let mut paths = Vec::new();
    for (member, rank) in members.iter().zip(1..) {
        let path = out.join(format!("{rank:02}-{}.json", member.character.file_stem()));
        fs::write(&path, member.character.to_file())
            .map_err(|error| Failure::system(path.display(), error))?;
        paths.push(path.display().to_string());
    }
    if simulation.json {
        return report::json(&serde_json::json!({ "characters": paths, "seed": seed }));
    }
    report::measurements(members.iter().map(|m| (m.character.name.clone(), &m.measurement)))?;
    report::line(format_args!("\n{} of {count} found, with seed {seed}.", members.len()))
}
