//! `solarium replay`, for every game.

use std::error::Error;
use std::path::{Path, PathBuf};

use super::error::{CliError, CliResult};
use super::input::{link_in, read_up_to, subject};
use super::report;
use crate::games::open_replay;
use crate::share::{LinkError, MAX_LINK_BYTES, Payload, saved_link};

/// Play a replay through, and say how it ends
#[derive(clap::Args)]
pub struct Args {
    /// A replay's link, or its file
    replay: PathBuf,
    /// Print the last tick's state as JSON
    #[arg(long)]
    json: bool,
}

pub fn run(Args { replay, json }: &Args) -> CliResult {
    let playback = read_link(replay).and_then(|link| Ok(open_replay(&Payload::open(&link)?)?));
    let mut playback = playback.map_err(|error| CliError::bad_input(subject(replay), error))?;
    report::line(playback.summary(*json))
}

fn read_link(argument: &Path) -> Result<String, Box<dyn Error>> {
    // UTF-16 takes two bytes a character.
    const MAX_BYTES: usize = 2 * MAX_LINK_BYTES + 4;
    if let Some(link) = link_in(argument) {
        return Ok(link.to_owned());
    }
    let file = read_up_to(argument, MAX_BYTES)?;
    if file.len() > MAX_BYTES {
        return Err(LinkError::TooLong.into());
    }
    Ok(saved_link(&file).ok_or("not a replay: the file holds no link")?)
}
