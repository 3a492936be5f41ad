//! Opening any link, and making Sol's own.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::atlas::AtlasSetup;
use super::balanced::BalancedSetup;
use super::characters::{Card, parse, parse_all};
use crate::games::sol::atlas::AtlasConfig;
use crate::games::sol::balanced::{Archive, BalancedConfig};
use crate::games::sol::challenge::Challenge;
use crate::games::sol::checkpoint::Checkpoint;
use crate::games::sol::evolve::{NoveltyConfig, NoveltySettings};
use crate::games::sol::replay::MatchReplay;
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
    Challenge {
        cards: Box<[Card; 2]>,
    },
    /// The seed is text, because a JavaScript number cannot hold every seed.
    Run {
        settings: NoveltySettings,
        seed: String,
        founders: Vec<Card>,
    },
    Replay {
        cards: Box<[Card; 2]>,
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
        LinkKind::CHALLENGE => Opened::Challenge {
            cards: link.decode::<Challenge>()?.0.each_ref().map(Card::from).into(),
        },
        LinkKind::NOVELTY_RUN => link.decode::<NoveltyConfig>()?.into(),
        LinkKind::ATLAS_RUN => Opened::Atlas { setup: (&link.decode::<AtlasConfig>()?).into() },
        LinkKind::BALANCED_RUN => link.decode::<BalancedConfig>()?.into(),
        LinkKind::MATCH_REPLAY => {
            let replay: MatchReplay = link.decode()?;
            let cards = replay.characters.each_ref().map(Card::from).into();
            let (computers, ticks) = (replay.players(), replay.ticks);
            Opened::Replay { cards, computers, ticks, code: link.code() }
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
pub fn challenge_code(offered: &str, challenger: &str) -> JsResult<String> {
    Ok(Challenge([parse(offered)?, parse(challenger)?]).code())
}

#[wasm_bindgen(js_name = runCode)]
pub fn run_code(
    settings: Ts<NoveltySettings>,
    seed: u64,
    founders: Vec<String>,
) -> JsResult<String> {
    Ok(NoveltyConfig { settings: from_js(settings)?, seed, founders: parse_all(founders)? }.code())
}
