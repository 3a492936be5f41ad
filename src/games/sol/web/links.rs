//! Opening any link, and making Sol's own.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::characters::{Card, parse};
use super::stages::{StageCard, parse_stage};
use crate::games::sol::challenge::{Challenge, StageChallenge};
use crate::games::sol::live::Format;
use crate::games::sol::replay::MatchReplay;
use crate::games::sol::stage::Stage;
use crate::share::{Link, LinkKind, Payload};
use crate::web::JsResult;
use crate::web::direct::to_js;

/// What a link holds.
#[derive(Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Opened {
    Character {
        card: Box<Card>,
    },
    Stage {
        stage: StageCard,
    },
    Challenge {
        cards: Box<[Card; 2]>,
        stage: StageCard,
    },
    Replay {
        cards: Box<[Card; 2]>,
        stage: StageCard,
        computers: [Option<String>; 2],
        format: Format,
        ticks: u32,
        code: String,
    },
    /// These two are for the module `jobs` to open.
    Search {
        code: String,
    },
    Gauntlet {
        code: String,
    },
    /// For the arcade module to open.
    Arcade {
        code: String,
    },
    /// For the study module to open.
    Study {
        code: String,
    },
}

impl From<StageChallenge> for Opened {
    fn from(StageChallenge(Challenge(characters), stage): StageChallenge) -> Self {
        Self::Challenge { cards: characters.each_ref().map(Card::from).into(), stage: stage.into() }
    }
}

#[wasm_bindgen(js_name = openLink)]
pub fn open_link(link: &str) -> JsResult<Ts<Opened>> {
    let link = Payload::open(link)?;
    to_js(&match link.kind {
        LinkKind::CHARACTER => Opened::Character { card: Card::from(&link.decode()?).into() },
        LinkKind::STAGE => Opened::Stage { stage: link.decode::<Stage>()?.into() },
        LinkKind::CHALLENGE => StageChallenge(link.decode()?, Stage::published()).into(),
        LinkKind::STAGE_CHALLENGE => link.decode::<StageChallenge>()?.into(),
        LinkKind::NOVELTY_RUN | LinkKind::ATLAS_RUN | LinkKind::BALANCED_RUN => {
            Opened::Search { code: link.code() }
        }
        LinkKind::GAUNTLET => Opened::Gauntlet { code: link.code() },
        LinkKind::MATCH_REPLAY => {
            let replay: MatchReplay = link.decode()?;
            let cards = replay.characters.each_ref().map(Card::from).into();
            let (computers, ticks) = (replay.players(), replay.ticks);
            Opened::Replay {
                cards,
                stage: replay.stage.into(),
                computers,
                format: replay.format,
                ticks,
                code: link.code(),
            }
        }
        LinkKind::STUDY => Opened::Study { code: link.code() },
        _ => Opened::Arcade { code: link.code() },
    })
}

#[wasm_bindgen(js_name = challengeCode)]
pub fn challenge_code(offered: &str, challenger: &str, stage: &str) -> JsResult<String> {
    let (challenge, stage) =
        (Challenge([parse(offered)?, parse(challenger)?]), parse_stage(stage)?);
    Ok(if stage == Stage::published() {
        challenge.code()
    } else {
        StageChallenge(challenge, stage).code()
    })
}
