//! Loading the GAME and LEVEL arguments.

use std::path::{Path, PathBuf};

use crate::cli::error::{CliError, CliResult};
use crate::cli::input::{link_in, load_file, subject};
use crate::cli::report;
use crate::games::vgdl::text::{MAX_FILE_BYTES, text_of};
use crate::games::vgdl::{Description, Layout, Level, World, presets};
use crate::reading::{MAX_NAME_CHARS, ParseError, excerpt};
use crate::share::{Link, saved_link};

pub const GAME_HELP: &str = "A description's file, a level's share link, or one of vault, fireflies, quench, comets, warp and slimes";

/// A GAME argument, loaded.
pub struct LoadedGame {
    pub description: Description,
    /// Its layout is empty if it came from a description's file.
    pub level: Level,
}

impl LoadedGame {
    /// A file wins over a preset of the same name. Warnings go to standard error.
    pub fn load(argument: &Path) -> CliResult<Self> {
        let is_named = |preset: &Level| argument.as_os_str().eq_ignore_ascii_case(&preset.name);
        let preset = presets().into_iter().find(is_named);
        let level = match (link_in(argument), preset.filter(|_| !argument.is_file())) {
            (Some(link), _) => {
                Level::from_link(link).map_err(|error| CliError::bad_input(excerpt(link), error))?
            }
            (_, Some(preset)) => preset,
            _ => load_file(argument, MAX_FILE_BYTES, |file| read(argument, file))?,
        };
        let description = Description::parse(&level.description)
            .map_err(|error| CliError::bad_input(subject(argument), error))?;
        for warning in &description.warnings {
            report::note(format_args!("warning: {}: {warning}", subject(argument)));
        }
        Ok(Self { description, level })
    }
}

/// A description, or a link that was saved as a file.
fn read(path: &Path, file: &[u8]) -> Result<Level, ParseError> {
    // A description may cite a link in a comment.
    if let Some(link) = saved_link(file).filter(|text| !text.contains("BasicGame")) {
        return Ok(Level::from_link(&link)?);
    }
    Ok(Level::new(name_of(path), text_of(file)?, String::new()))
}

fn name_of(file: &Path) -> String {
    let stem = file.file_stem().unwrap_or_default().to_string_lossy();
    stem.chars().filter(|c| !c.is_control()).take(MAX_NAME_CHARS).collect()
}

#[derive(clap::Args)]
pub struct GameAndLevel {
    #[arg(help = GAME_HELP)]
    pub game: PathBuf,
    /// A level's file [default: the link's or the named game's own]
    pub level: Option<PathBuf>,
}

impl GameAndLevel {
    pub fn load(&self) -> CliResult<(Level, World)> {
        let LoadedGame { description, mut level } = LoadedGame::load(&self.game)?;
        let source = subject(self.level.as_ref().unwrap_or(&self.game));
        if let Some(file) = &self.level {
            let text = load_file(file, MAX_FILE_BYTES, text_of)?;
            level = Level::new(name_of(file), level.description, text);
        } else if level.level.is_empty() {
            return Err(CliError::bad_input(source, "give a LEVEL file after this GAME"));
        }
        let refuse = |error| CliError::bad_input(&source, error);
        let layout = Layout::parse(&level.level, &description).map_err(refuse)?;
        let world = World::new(&description, &layout).map_err(refuse)?;
        Ok((Level { level: layout.text(), ..level }, world))
    }
}
