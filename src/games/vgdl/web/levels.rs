//! VGDL games and their levels: reading them, and playing them.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::game::{Content, Playback};
use crate::games::vgdl::description::Description;
use crate::games::vgdl::engine::{Action, Ending};
use crate::games::vgdl::input_log::InputLog;
use crate::games::vgdl::layout::Layout;
use crate::games::vgdl::legend::Legend;
use crate::games::vgdl::level::Level;
use crate::games::vgdl::presets::presets;
use crate::games::vgdl::replay::{LevelReplay, LevelSession};
use crate::games::vgdl::scene::LevelScene;
use crate::games::vgdl::text::{MAX_FILE_BYTES, text_of};
use crate::reading::file_stem;
use crate::share::Link;
use crate::web::JsResult;
use crate::web::json::{from_js, to_js};

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct LevelCard {
    code: String,
    level: Level,
    legend: Legend,
    opening: LevelScene,
    file_stem: String,
}

fn card(level: Level) -> JsResult<Ts<LevelCard>> {
    level.check()?;
    let world = level.world()?;
    to_js(&LevelCard {
        code: level.code(),
        legend: Legend::of(&world.game),
        opening: LevelScene::of(&world, &world.start),
        file_stem: file_stem(&level.name, "level"),
        level,
    })
}

#[wasm_bindgen(js_name = levelCard)]
pub fn level_card(level: Ts<Level>) -> JsResult<Ts<LevelCard>> {
    card(from_js(level)?)
}

#[wasm_bindgen(js_name = openLevel)]
pub fn open_level(link: &str) -> JsResult<Ts<LevelCard>> {
    card(Level::from_link(link)?)
}

/// From a file that holds its link.
#[wasm_bindgen(js_name = readLevel)]
pub fn read_level(file: &[u8]) -> JsResult<Ts<LevelCard>> {
    card(Level::from_any_file(file)?)
}

#[wasm_bindgen(js_name = vgdlText)]
pub fn vgdl_text(file: &[u8]) -> JsResult<String> {
    Ok(text_of(file)?)
}

#[wasm_bindgen(js_name = legendOf)]
pub fn legend_of(description: &str) -> JsResult<Ts<Legend>> {
    to_js(&Legend::of(&Description::parse(description)?))
}

/// With even rows.
#[wasm_bindgen(js_name = tidyLevel)]
pub fn tidy_level(description: &str, level: &str) -> JsResult<String> {
    Ok(Layout::parse(level, &Description::parse(description)?)?.text())
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct VgdlFacts {
    presets: Vec<Level>,
    max_file_bytes: usize,
    overrun: String,
}

#[wasm_bindgen(js_name = vgdlFacts)]
pub fn vgdl_facts() -> JsResult<Ts<VgdlFacts>> {
    to_js(&VgdlFacts {
        presets: presets(),
        max_file_bytes: MAX_FILE_BYTES,
        overrun: Ending::OVERRUN.into(),
    })
}

#[wasm_bindgen(js_name = levelReplayCode)]
pub fn level_replay_code(replay: Ts<LevelReplay>) -> JsResult<String> {
    Ok(from_js(replay)?.code())
}

#[wasm_bindgen(js_name = openLevelReplay)]
pub fn open_level_replay(link: &str) -> JsResult<Ts<LevelReplay>> {
    to_js(&LevelReplay::from_link(link)?)
}

/// A play of a level, which can be wound back and forth along its actions.
#[wasm_bindgen]
pub struct LiveLevel(LevelSession);

#[wasm_bindgen]
impl LiveLevel {
    #[wasm_bindgen(constructor)]
    pub fn new(code: &str, inputs: Ts<InputLog>) -> JsResult<Self> {
        let (level, inputs) = (Level::from_link(code)?, from_js(inputs)?);
        Ok(Self(LevelSession::new(LevelReplay { level, inputs, seconds: 0 })?))
    }

    pub fn seek(&mut self, tick: u32) -> JsResult<Ts<LevelScene>> {
        to_js(&self.0.seek(tick))
    }

    /// Plays these letters in place of whatever came after this tick.
    pub fn act(&mut self, letters: &str) -> JsResult<Ts<LevelScene>> {
        to_js(&self.0.act(&Action::parse_all(letters)?))
    }

    /// The inputs up to this tick.
    pub fn inputs(&self) -> JsResult<Ts<InputLog>> {
        to_js(&self.0.inputs())
    }
}
