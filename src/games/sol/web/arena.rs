//! Playing a match, and watching its replay.

use serde::Deserialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::characters::parse;
use crate::game::Playback;
use crate::games::sol::live::{Computer, Scene};
use crate::games::sol::replay::{self, Controls};
use crate::share::Link;
use crate::web::JsResult;
use crate::web::direct::{from_js, to_js};

/// A character's code, and who plays it.
#[derive(Deserialize, Tsify)]
pub struct Seat {
    code: String,
    /// Absent for a person.
    computer: Option<Computer>,
}

/// A match that is being played.
#[wasm_bindgen]
pub struct Match(replay::Match);

#[wasm_bindgen]
impl Match {
    #[wasm_bindgen(constructor)]
    pub fn new(first: Ts<Seat>, second: Ts<Seat>, seed: u32) -> JsResult<Self> {
        let (first, second) = (from_js(first)?, from_js(second)?);
        let characters = [parse(&first.code)?, parse(&second.code)?];
        Ok(Self(replay::Match::new(characters, [first.computer, second.computer], seed.into())?))
    }

    pub fn step(&mut self, one: Option<Ts<Controls>>, two: Option<Ts<Controls>>) -> JsResult<()> {
        let [one, two] = [one, two].map(|each| each.map_or(Ok(Controls::default()), from_js));
        self.0.step([one?, two?]);
        Ok(())
    }

    pub fn scene(&self) -> JsResult<Ts<Scene>> {
        to_js(&self.0.scene())
    }

    /// The link code of the match so far.
    #[wasm_bindgen(js_name = replayCode)]
    pub fn replay_code(&self) -> String {
        self.0.replay_code()
    }
}

/// A match's replay that is being watched.
#[wasm_bindgen]
pub struct MatchPlayback(replay::MatchPlayback);

#[wasm_bindgen]
impl MatchPlayback {
    #[wasm_bindgen(constructor)]
    pub fn new(code: &str) -> JsResult<Self> {
        Ok(Self(Playback::new(Link::from_link(code)?)?))
    }

    #[wasm_bindgen(getter)]
    pub fn ticks(&self) -> u32 {
        self.0.ticks()
    }

    pub fn seek(&mut self, tick: u32) -> JsResult<Ts<Scene>> {
        to_js(&self.0.seek(tick))
    }
}
