//! The `--settings` and `--player` flags, and `solarium settings`.

use std::path::PathBuf;

use crate::cli::error::CliResult;
use crate::cli::simulation::Threads;
use crate::cli::{input, report};
use crate::games::sol::atlas::{AtlasSettings, MAX_SETTINGS_BYTES};
use crate::games::sol::measure::Engine;
use crate::games::sol::profile::Profile;

// The flags that together give the atlas's settings.
#[derive(clap::Args)]
pub struct Source {
    #[command(flatten)]
    pub file: SettingsFile,
    #[command(flatten)]
    pub player: Player,
}

impl Source {
    /// `--player` wins over the player that the file names.
    pub fn load(&self) -> CliResult<AtlasSettings> {
        let settings = self.file.load()?;
        Ok(AtlasSettings { player: self.player.player.unwrap_or(settings.player), ..settings })
    }
}

#[derive(clap::Args)]
pub struct SettingsFile {
    /// Criteria, gene bounds, opponents and player, as `solarium settings` prints them
    #[arg(long, value_name = "FILE")]
    pub settings: Option<PathBuf>,
}

impl SettingsFile {
    fn load(&self) -> CliResult<AtlasSettings> {
        let Some(path) = &self.settings else { return Ok(AtlasSettings::default()) };
        input::load_file(path, MAX_SETTINGS_BYTES, AtlasSettings::from_file)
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

impl Threads {
    /// Starts the threads, and returns the fastest engine on them.
    pub fn engine(&self) -> CliResult<Engine> {
        self.start().map(|()| Engine::fastest())
    }
}

/// Print a settings file to edit: the published one, or a given one with all spelt out
#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    file: SettingsFile,
}

pub fn run(args: &Args) -> CliResult {
    report::line(args.file.load()?.to_file().trim_end())
}
