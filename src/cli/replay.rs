use std::error::Error;
use std::path::{Path, PathBuf};

use super::character::{link_in, read_up_to};
use super::failure::{Failure, Outcome};
use super::report;
use crate::games::sol::live::LiveMatch;
use crate::games::sol::replay::{MAX_TICKS, Playback};
use crate::reading::excerpt;
use crate::share::{MAX_LINK_BYTES, Shared, saved_link};

/// Play a replay through, and say how it ends
#[derive(clap::Args)]
pub struct Args {
    /// A replay's link, or its file
    replay: PathBuf,
    /// Print the last tick's state as JSON
    #[arg(long)]
    json: bool,
}

pub fn run(Args { replay, json }: &Args) -> Outcome {
    let subject = link_in(replay).map_or_else(|| replay.display().to_string(), excerpt);
    let mut playback = open(replay).map_err(|error| Failure::bad_input(subject, error))?;
    let end = playback.seek(MAX_TICKS);
    if *json { report::json(&end.scene()) } else { describe(end) }
}

fn open(argument: &Path) -> Result<Playback, Box<dyn Error>> {
    let link = match link_in(argument) {
        Some(link) => link.to_owned(),
        // UTF-16 takes two bytes a character.
        None => saved_link(&read_up_to(argument, 2 * MAX_LINK_BYTES + 4)?)
            .ok_or("not a replay: the file holds no link")?,
    };
    Ok(Playback::new(Shared::open(&link)?.into_replay()?)?)
}

fn describe(end: &LiveMatch) -> Outcome {
    let fight = end.fight();
    let rows = fight.fighters.iter().enumerate().map(|(seat, fighter)| {
        let result = if fight.winner == Some(seat) { "won" } else { "" };
        vec![
            fighter.character.name.clone(),
            fighter.stocks.max(0).to_string(),
            format!("{:.0}", fighter.damage),
            result.into(),
        ]
    });
    report::table(&[&format!("after {} ticks", fight.tick), "stocks", "damage", ""], rows)
}
