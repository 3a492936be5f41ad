use std::error::Error;
use std::path::{Path, PathBuf};

use super::failure::{Failure, Outcome};
use super::input::{link_in, read_up_to, subject};
use super::report;
use crate::games::rulesets::sitting::Tableau;
use crate::games::sol::live::LiveMatch;
use crate::games::sol::replay::Playback;
use crate::games::tape::MAX_TICKS;
use crate::games::vgdl::engine::State;
use crate::games::waves::defence::{Defence, View};
use crate::share::{Arcade, LinkError, MAX_LINK_BYTES, Shared, saved_link};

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
    match open(replay).map_err(|error| Failure::bad_input(subject(replay), error))? {
        Replayed::Sol(mut playback) => {
            let end = playback.seek(MAX_TICKS);
            if *json { report::json(&end.scene()) } else { describe(end) }
        }
        Replayed::Vgdl(end) => super::vgdl::print_end(&end, *json),
        Replayed::Ruleset(end) if *json => report::json(&end),
        Replayed::Ruleset(end) => report::line(summary(&end)),
        Replayed::Waves(mut defence) => {
            defence.seek(MAX_TICKS);
            let end = defence.scene();
            if *json { report::json(&end) } else { describe_defence(&end) }
        }
    }
}

enum Replayed {
    Sol(Box<Playback>),
    Waves(Box<Defence>),
    Ruleset(Tableau),
    Vgdl(Box<State>),
}

fn open(argument: &Path) -> Result<Replayed, Box<dyn Error>> {
    let link = match link_in(argument) {
        Some(link) => link.to_owned(),
        None => {
            // UTF-16 takes two bytes a character.
            const MOST_BYTES: usize = 2 * MAX_LINK_BYTES + 4;
            let file = read_up_to(argument, MOST_BYTES)?;
            if file.len() > MOST_BYTES {
                return Err(LinkError::TooLong.into());
            }
            saved_link(&file).ok_or("not a replay: the file holds no link")?
        }
    };
    Ok(match Shared::open(&link)? {
        Shared::Arcade(packed) => match Arcade::unpack(&packed)? {
            Arcade::Sitting(sitting) => Replayed::Ruleset(sitting.scene()?),
            Arcade::Attempt(attempt) => Replayed::Vgdl(attempt.end()?.into()),
            Arcade::Defence(replay) => Replayed::Waves(Defence::replaying(replay)?.into()),
            other => return Err(other.is_not("a replay").into()),
        },
        other => Replayed::Sol(Playback::new(other.into_replay()?)?.into()),
    })
}

fn summary(end: &Tableau) -> String {
    match end {
        Tableau::Board(board) => match board.ending.map(|ending| ending.winner) {
            Some(Some(side)) => format!("{} won.", ["White", "Black"][side]),
            Some(None) => "A draw.".to_owned(),
            None => "Left unfinished.".to_owned(),
        },
        Tableau::Chase(chase) => {
            let fate = if chase.alive { "alive" } else { "dead" };
            format!("A score of {}, {fate} with {} steps left.", chase.score, chase.steps_left)
        }
    }
}

fn describe_defence(&View { tick, wave, fort, shots, hits, won, .. }: &View) -> Outcome {
    let result = won.map_or("Left unfinished", |won| if won { "Won" } else { "Lost" });
    report::line(format_args!(
        "{result} in wave {} after {tick} ticks, with the fort at {fort}. {hits} of {shots} shots hit.",
        wave + 1
    ))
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
