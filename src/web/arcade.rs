//! What the arcade module offers for each of its games, through the registry.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::JsResult;
use super::json::{parse, to_js};
use crate::game::AnyPlayback;
use crate::games::{self, GAMES, open_content, open_replay};
use crate::share::Payload;

/// What a link holds.
#[derive(Serialize, Tsify)]
pub struct LinkInfo {
    game: &'static str,
    #[tsify(type = r#""content" | "replay""#)]
    kind: &'static str,
}

#[wasm_bindgen(js_name = describeLink)]
pub fn describe_link(link: &str) -> JsResult<Ts<LinkInfo>> {
    let link = Payload::open(link)?;
    to_js(&if GAMES.iter().any(|game| game.replay_kind() == link.kind) {
        LinkInfo { game: open_replay(&link)?.content().game, kind: "replay" }
    } else {
        LinkInfo { game: open_content(&link)?.game, kind: "content" }
    })
}

#[wasm_bindgen(js_name = contentName)]
pub fn content_name(link: &str) -> JsResult<String> {
    Ok(open_content(&Payload::open(link)?)?.name)
}

#[wasm_bindgen(js_name = presetCodes)]
pub fn preset_codes(game: &str) -> Vec<String> {
    games::find(game).into_iter().flat_map(|game| game.presets()).map(|each| each.code).collect()
}

/// A replay that is being watched.
#[wasm_bindgen]
pub struct Playback(Box<dyn AnyPlayback>);

#[wasm_bindgen]
impl Playback {
    #[wasm_bindgen(constructor)]
    pub fn new(link: &str) -> JsResult<Self> {
        Ok(Self(open_replay(&Payload::open(link)?)?))
    }

    /// The link code of what was played.
    #[wasm_bindgen(getter)]
    pub fn content(&self) -> String {
        self.0.content().code
    }

    #[wasm_bindgen(getter)]
    pub fn ticks(&self) -> u32 {
        self.0.ticks()
    }

    /// Returns the game's own type of scene.
    #[wasm_bindgen(unchecked_return_type = "unknown")]
    pub fn seek(&mut self, tick: u32) -> JsResult<JsValue> {
        parse(&self.0.seek(tick))
    }
}
