//! The `--settings` and `--player` flags, and `solarium settings`.

use std::path::PathBuf;

use super::failure::Outcome;
use super::{input, report};
use crate::games::sol::atlas::{Brief, MAX_BRIEF_BYTES};
use crate::games::sol::tactics::Profile;
use crate::share::{name_or_code, read_character};

#[derive(clap::Args)]
pub struct Source {
    #[command(flatten)]
    pub file: SettingsFile,
    #[command(flatten)]
    pub player: Player,
}

impl Source {
    /// `--player` wins over the file's.
    pub fn load(&self) -> Outcome<Brief> {
        let brief = self.file.load()?;
        Ok(Brief { player: self.player.player.unwrap_or(brief.player), ..brief })
    }
}

#[derive(clap::Args)]
pub struct SettingsFile {
    /// Criteria, gene bounds, opponents and player, as `solarium settings` prints them
    #[arg(long, value_name = "FILE")]
    pub settings: Option<PathBuf>,
}

impl SettingsFile {
    fn load(&self) -> Outcome<Brief> {
        let Some(path) = &self.settings else { return Ok(Brief::default()) };
        input::load_file(path, MAX_BRIEF_BYTES, |file| Brief::from_file(file, read_character))
    }
}

#[derive(clap::Args)]
pub struct Player {
    /// The computer player in both seats [default: classic]
    #[arg(long, value_name = "PROFILE", value_enum, ignore_case = true)]
    player: Option<Profile>,
}

impl Player {
    pub fn profile(&self) -> Profile {
        self.player.unwrap_or_default()
    }
}

/// Print a settings file to edit: the published one, or a given one with all spelt out
#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    file: SettingsFile,
}

pub fn run(args: &Args) -> Outcome {
    report::line(args.file.load()?.to_file(name_or_code).trim_end())
}
