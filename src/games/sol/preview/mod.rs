//! What a chat shows for each of Sol's links.

mod drawing;

use drawing::in_action;

use self::drawing::{facing_off, whole_stage};
use super::atlas::AtlasConfig;
use super::balanced::BalancedConfig;
use super::challenge::{Challenge, StageChallenge};
use super::character::Character;
use super::evolve::NoveltyConfig;
use super::gauntlet::{Gauntlet, ROUNDS, Score};
use super::replay::MatchReplay;
use super::rules::TICKS_PER_SECOND;
use super::stage::Stage;
use crate::game::{Picture, Preview};
use crate::reading::ParseError;
use crate::share::{LinkKind, Payload};

const GAME: &str = "Sol is a fighting game whose fighters evolve. Play it in your browser.";

fn made(title: String, caption: &str, about: &str, picture: Option<Picture>) -> Preview {
    let title = if title.trim().is_empty() { caption.to_owned() } else { title };
    Preview { title, caption: caption.into(), description: format!("{about} {GAME}"), picture }
}

fn challenge(Challenge(characters): &Challenge, stage: &Stage) -> Preview {
    let title = format!("{} challenges you", characters[1].name);
    let picture = facing_off(characters.each_ref(), stage);
    made(title, "A challenge", "Knock it into the fire.", Some(picture))
}

fn gauntlet(run: &Gauntlet) -> Preview {
    let (Score { wins, ticks, .. }, champion) = (run.score(), run.fighter());
    let seconds = ticks / TICKS_PER_SECOND as u32;
    let title = format!("Beat {}: {wins} of {ROUNDS} fights", champion.name);
    let about = format!("Won in {}:{:02}. Can you do better?", seconds / 60, seconds % 60);
    made(title, "A run to beat", &about, Some(in_action(&champion)))
}

fn search() -> Preview {
    made(String::new(), "Watch fighters evolve", "Your browser finds the same fighters.", None)
}

/// It is absent if the link is another game's.
pub fn preview(link: &Payload) -> Result<Option<Preview>, ParseError> {
    Ok(Some(match link.kind {
        LinkKind::CHARACTER => {
            let fighter: Character = link.decode()?;
            let moves = fighter.abilities.each_ref().map(|each| each.name.as_str()).join(", ");
            let picture = Some(in_action(&fighter));
            made(fighter.name.clone(), "A fighter", &format!("A fighter with {moves}."), picture)
        }
        LinkKind::STAGE => {
            let stage: Stage = link.decode()?;
            made(stage.name.clone(), "A stage", "A stage to fight on.", Some(whole_stage(&stage)))
        }
        LinkKind::CHALLENGE => challenge(&link.decode()?, &Stage::published()),
        LinkKind::STAGE_CHALLENGE => {
            let StageChallenge(characters, stage) = link.decode()?;
            challenge(&characters, &stage)
        }
        LinkKind::MATCH_REPLAY => {
            let MatchReplay { characters: [left, right], stage, .. } = &link.decode()?;
            let title = format!("{} against {}", left.name, right.name);
            made(title, "A replay", "Watch the fight.", Some(facing_off([left, right], stage)))
        }
        LinkKind::GAUNTLET => gauntlet(&link.decode()?),
        LinkKind::NOVELTY_RUN => link.decode().map(|_: NoveltyConfig| search())?,
        LinkKind::ATLAS_RUN => link.decode().map(|_: AtlasConfig| search())?,
        LinkKind::BALANCED_RUN => link.decode().map(|_: BalancedConfig| search())?,
        _ => return Ok(None),
    }))
}
