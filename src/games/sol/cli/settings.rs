//! The `--settings` and `--player` flags, and `solarium settings`.

use std::path::PathBuf;

use crate::cli::error::{CliError, CliResult};
use crate::cli::simulation::Threads;
use crate::cli::{input, report};
use crate::games::sol::atlas::{AtlasSettings, MAX_SETTINGS_BYTES};
use crate::games::sol::balanced::BalancedSettings;
use crate::games::sol::measure::Engine;
use crate::games::sol::profile::Profile;

/// A search that fills a map of play styles.
#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum Search {
    /// Feasible by the published criteria
    Atlas,
    /// Balanced in skilled hands
    Balanced,
}

// The flags that together give a search's settings.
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

    pub fn load_balanced(&self) -> CliResult<BalancedSettings> {
        self.player.judge(self.file.load_balanced()?)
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

    fn load_balanced(&self) -> CliResult<BalancedSettings> {
        let Some(path) = &self.settings else { return Ok(BalancedSettings::default()) };
        input::load_file(path, MAX_SETTINGS_BYTES, BalancedSettings::from_file)
    }
}

#[derive(clap::Args)]
pub struct Player {
    /// The computer player in both seats [default: classic, and learned for balance]
    #[arg(long, value_name = "PROFILE", value_enum, ignore_case = true)]
    player: Option<Profile>,
}

impl Player {
    pub fn profile(&self) -> Profile {
        self.player.unwrap_or_default()
    }

    /// Makes the player, if one was given, the first judge of balance.
    pub fn judge(&self, settings: BalancedSettings) -> CliResult<BalancedSettings> {
        let player = self.player.unwrap_or(settings.base.player);
        settings.judged_by(player).map_err(CliError::bad_flag)
    }
}

impl Threads {
    /// Starts the threads, and returns the fastest engine on them.
    pub fn engine(&self) -> CliResult<Engine> {
        self.start().map(|()| Engine::fastest())
    }
}

/// Print a settings file to edit: the default one, or a given one with all spelt out
#[derive(clap::Args)]
pub struct Args {
    /// The search that it is for
    #[arg(long, value_enum, default_value_t = Search::Atlas, ignore_case = true)]
    algorithm: Search,
    #[command(flatten)]
    file: SettingsFile,
}

pub fn run(args: &Args) -> CliResult {
    let file = match args.algorithm {
        Search::Atlas => args.file.load()?.to_file(),
        Search::Balanced => args.file.load_balanced()?.to_file(),
    };
    report::line(file.trim_end())
}
