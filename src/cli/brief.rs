//! The `--settings` flag, and `solarium settings`.

use std::path::PathBuf;

use super::failure::Outcome;
use super::{character, report, simulation};
use crate::games::sol::atlas::{Brief, MAX_BRIEF_BYTES};
use crate::share::{name_or_code, read_character};

#[derive(clap::Args)]
pub struct Source {
    /// Criteria, gene bounds, opponents and player, as `solarium settings` prints them
    #[arg(long, value_name = "FILE")]
    pub settings: Option<PathBuf>,
}

impl Source {
    /// `--player` wins over the file's.
    pub fn load(&self, simulation: &simulation::Options) -> Outcome<Brief> {
        let brief = self.read()?;
        Ok(Brief { player: simulation.player.unwrap_or(brief.player), ..brief })
    }

    fn read(&self) -> Outcome<Brief> {
        let Some(path) = &self.settings else { return Ok(Brief::default()) };
        character::load_file(path, MAX_BRIEF_BYTES, |file| Brief::from_file(file, read_character))
    }
}

/// Print a settings file to edit: the published one, or a given one with all spelt out
#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    source: Source,
}

pub fn run(args: &Args) -> Outcome {
    report::line(args.source.read()?.to_file(name_or_code).trim_end())
}
