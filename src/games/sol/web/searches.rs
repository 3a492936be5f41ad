//! Opening the links and checkpoints of Sol's searches, and making the published search's link.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::atlas::AtlasSetup;
use super::balanced::BalancedSetup;
use super::characters::{Card, parse_all};
use crate::games::sol::atlas::AtlasConfig;
use crate::games::sol::balanced::{Archive, BalancedConfig};
use crate::games::sol::checkpoint::Checkpoint;
use crate::games::sol::evolve::{NoveltyConfig, NoveltySettings};
use crate::share::{Link, LinkKind, Payload};
use crate::web::JsResult;
use crate::web::direct::{from_js, to_js};

/// The search that a link or a checkpoint holds.
#[derive(Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum OpenedSearch {
    /// The seed is text, because a JavaScript number cannot hold every seed.
    Run {
        settings: NoveltySettings,
        seed: String,
        founders: Vec<Card>,
    },
    Atlas {
        setup: AtlasSetup,
    },
    Balanced {
        setup: BalancedSetup,
        /// The checkpoint of the run before its first match.
        start: String,
    },
}

impl From<NoveltyConfig> for OpenedSearch {
    fn from(NoveltyConfig { settings, seed, founders }: NoveltyConfig) -> Self {
        let founders = founders.iter().map(Card::from).collect();
        Self::Run { settings, seed: seed.to_string(), founders }
    }
}

impl From<BalancedConfig> for OpenedSearch {
    fn from(config: BalancedConfig) -> Self {
        let setup = (&config).into();
        Self::Balanced { setup, start: Checkpoint::balanced(config, Archive::default()).text() }
    }
}

#[wasm_bindgen(js_name = openSearch)]
pub fn open_search(link: &str) -> JsResult<Ts<OpenedSearch>> {
    let link = Payload::open(link)?;
    to_js(&match link.kind {
        LinkKind::NOVELTY_RUN => link.decode::<NoveltyConfig>()?.into(),
        LinkKind::ATLAS_RUN => {
            OpenedSearch::Atlas { setup: (&link.decode::<AtlasConfig>()?).into() }
        }
        _ => link.decode::<BalancedConfig>()?.into(),
    })
}

/// The run that a checkpoint is part of.
#[wasm_bindgen(js_name = openCheckpoint)]
pub fn open_checkpoint(text: &str) -> JsResult<Ts<OpenedSearch>> {
    to_js(&match Checkpoint::read(text)? {
        Checkpoint::Novelty { config, .. } => config.into(),
        Checkpoint::Atlas { config, .. } => OpenedSearch::Atlas { setup: (&*config).into() },
        Checkpoint::Balanced { config, .. } => (*config).into(),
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
