//! Checks a daily run's score, by playing the whole run again from the player's inputs alone.

use std::ops::RangeInclusive;

use super::log::{Gauntlet, Phase};
use crate::game::DailyResult;
use crate::games::sol::replay::{Match, MatchReplay};
use crate::reading::{ParseError, bail, ensure};
use crate::share::Link;

/// Makes a choice, once the round that offers it has been prepared.
fn choose(run: &mut Gauntlet, choice: u8) -> Result<(), ParseError> {
    run.prepare_now()?;
    run.choose(choice)
}

/// `replays` has a link's code for each of the run's fights. The foes play afresh and their powers
/// are worked out anew, so nothing that the sender says about them is believed.
pub fn check_daily(
    code: &str,
    replays: &[String],
    open_days: RangeInclusive<u32>,
) -> Result<DailyResult, ParseError> {
    let claimed = Gauntlet::from_link(code)?;
    let Some(day) = claimed.day else { bail!("run", "it is not a daily run") };
    ensure!(open_days.contains(&day), "run", "only today's and yesterday's boards are open");
    ensure!(claimed.phase() == Phase::Over, "run", "it is not over");
    ensure!(claimed.wins() > 0, "run", "it has no win");
    ensure!(replays.len() == claimed.fights.len(), "replays", "there must be one for each fight");

    let mut run = Gauntlet::daily(day, claimed.salt);
    let mut choices = claimed.starter.iter().chain(&claimed.choices).copied();
    for (index, replay) in replays.iter().enumerate() {
        if run.phase() != Phase::Fight {
            choose(&mut run, choices.next().unwrap_or(u8::MAX))?;
        }
        let (field, sent) = (format!("replays[{index}]"), MatchReplay::from_link(replay)?);
        ensure!(sent.has_setup_of(&run.fight()), &field, "it is not of this run's fight");
        let is_played = run.record(&Match::resume(&sent)?.replay()).is_ok();
        let is_as_claimed = is_played && run.fights[index] == claimed.fights[index];
        ensure!(is_as_claimed, &field, "its inputs do not give the result that is claimed");
    }
    // The player may have given up after a mutation, and before its fight.
    choices.try_for_each(|choice| choose(&mut run, choice))?;
    run.give_up();
    let score = run.score();
    Ok(DailyResult {
        day,
        salt: run.salt,
        code: run.public_code(),
        default_name: run.fighter().name,
        wins: score.wins,
        losses: score.losses,
        ticks: score.ticks,
    })
}
