//! The `--settings` and `--player` flags, and `solarium settings`.

use std::path::{Path, PathBuf};

use serde_json::{Value, json};

use crate::cli::error::{CliError, CliResult};
use crate::cli::simulation::Threads;
use crate::cli::{input, journal, report};
use crate::games::sol::atlas::{AtlasSettings, MAX_SETTINGS_BYTES};
use crate::games::sol::balanced::{BalancedSettings, Moves};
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

    /// `moves` gets the set that the file names, if any, and picks the one that holds.
    pub fn load_balanced(
        &self,
        moves: impl Fn(Option<Moves>) -> Moves,
    ) -> CliResult<BalancedSettings> {
        self.player.judge(self.file.load_balanced(moves)?)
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

    fn load_balanced(&self, moves: impl Fn(Option<Moves>) -> Moves) -> CliResult<BalancedSettings> {
        let Some(path) = &self.settings else { return Ok(BalancedSettings::new(moves(None))) };
        input::load_file(path, MAX_SETTINGS_BYTES, |file| BalancedSettings::from_file(file, &moves))
    }
}

#[derive(clap::Args)]
pub struct MovesFlag {
    /// The abilities that the balanced search may use [default: all, or as the settings file says]
    #[arg(long, value_enum, ignore_case = true)]
    moves: Option<Moves>,
}

impl MovesFlag {
    /// The flag wins over the set that a file names, and that over the set of an `unfinished` run.
    pub fn or(&self, unfinished: Option<Moves>) -> impl Fn(Option<Moves>) -> Moves {
        move |named| self.moves.or(named).or(unfinished).unwrap_or_default()
    }

    /// Refuses the flag for another search.
    pub fn refuse(&self) -> CliResult {
        let error = CliError::bad_input("--moves", "needs --algorithm balanced");
        self.moves.map_or(Ok(()), |_| Err(error))
    }
}

/// Names `moves` in a journal's settings. Classic ones go unnamed, as in the first such journals.
pub fn write_moves(header: &mut Value, moves: Moves) {
    match moves {
        Moves::All => header["moves"] = json!(moves),
        Moves::Classic => _ = header.as_object_mut().map(|fields| fields.remove("moves")),
    }
}

/// The moves of the run whose journal is in `out`.
pub fn unfinished_moves(out: &Path) -> Option<Moves> {
    let header = journal::settings_in(out)?;
    Some(if header["moves"] == json!(Moves::All) { Moves::All } else { Moves::Classic })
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
    #[command(flatten)]
    moves: MovesFlag,
}

pub fn run(args: &Args) -> CliResult {
    let file = match args.algorithm {
        Search::Atlas => args.moves.refuse().and_then(|()| args.file.load())?.to_file(),
        Search::Balanced => args.file.load_balanced(args.moves.or(None))?.to_file(),
    };
    report::line(file.trim_end())
}
