//! Opening any link, and making Sol's own.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::atlas::AtlasSetup;
use super::balanced::BalancedSetup;
use super::characters::{Card, parse, parse_all};
use super::stages::{StageCard, parse_stage};
use crate::games::sol::atlas::AtlasConfig;
use crate::games::sol::balanced::{Archive, BalancedConfig};
use crate::games::sol::challenge::{Challenge, StageChallenge};
use crate::games::sol::checkpoint::Checkpoint;
use crate::games::sol::evolve::{NoveltyConfig, NoveltySettings};
use crate::games::sol::replay::MatchReplay;
use crate::games::sol::stage::Stage;
use crate::share::{Link, LinkKind, Payload};
use crate::web::JsResult;
use crate::web::direct::{from_js, to_js};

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
    /// The seed is text, because a JavaScript number cannot hold every seed.
    Run {
        settings: NoveltySettings,
        seed: String,
        founders: Vec<Card>,
    },
    Replay {
        cards: Box<[Card; 2]>,
        stage: StageCard,
        computers: [Option<String>; 2],
        ticks: u32,
        code: String,
    },
    Atlas {
        setup: AtlasSetup,
    },
    Balanced {
        setup: BalancedSetup,
        /// The checkpoint of the run before its first match.
        start: String,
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

impl From<NoveltyConfig> for Opened {
    fn from(NoveltyConfig { settings, seed, founders }: NoveltyConfig) -> Self {
        let founders = founders.iter().map(Card::from).collect();
        Self::Run { settings, seed: seed.to_string(), founders }
    }
}

impl From<StageChallenge> for Opened {
    fn from(StageChallenge(Challenge(characters), stage): StageChallenge) -> Self {
        Self::Challenge { cards: characters.each_ref().map(Card::from).into(), stage: stage.into() }
    }
}

impl From<BalancedConfig> for Opened {
    fn from(config: BalancedConfig) -> Self {
        let setup = (&config).into();
        Self::Balanced { setup, start: Checkpoint::balanced(config, Archive::default()).text() }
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
        LinkKind::NOVELTY_RUN => link.decode::<NoveltyConfig>()?.into(),
        LinkKind::ATLAS_RUN => Opened::Atlas { setup: (&link.decode::<AtlasConfig>()?).into() },
        LinkKind::BALANCED_RUN => link.decode::<BalancedConfig>()?.into(),
        LinkKind::MATCH_REPLAY => {
            let replay: MatchReplay = link.decode()?;
            let cards = replay.characters.each_ref().map(Card::from).into();
            let (computers, ticks) = (replay.players(), replay.ticks);
            Opened::Replay {
                cards,
                stage: replay.stage.into(),
                computers,
                ticks,
                code: link.code(),
            }
        }
        LinkKind::STUDY => Opened::Study { code: link.code() },
        _ => Opened::Arcade { code: link.code() },
    })
}

/// The run that a checkpoint is part of.
#[wasm_bindgen(js_name = openCheckpoint)]
pub fn open_checkpoint(text: &str) -> JsResult<Ts<Opened>> {
    to_js(&match Checkpoint::read(text)? {
        Checkpoint::Novelty { config, .. } => config.into(),
        Checkpoint::Atlas { config, .. } => Opened::Atlas { setup: (&*config).into() },
        Checkpoint::Balanced { config, .. } => (*config).into(),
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

/// The number of matches in a run with these settings. Throws if they are nonsensical.
#[wasm_bindgen(js_name = checkSettings)]
pub fn check_settings(settings: Ts<NoveltySettings>, founders: usize) -> JsResult<f64> {
    let settings = from_js(settings)?;
    settings.check()?;
    settings.check_founders(founders)?;
    Ok(settings.games() as f64)
}

#[wasm_bindgen(js_name = runCode)]
pub fn run_code(
    settings: Ts<NoveltySettings>,
    seed: u64,
    founders: Vec<String>,
) -> JsResult<String> {
    Ok(NoveltyConfig { settings: from_js(settings)?, seed, founders: parse_all(founders)? }.code())
}
