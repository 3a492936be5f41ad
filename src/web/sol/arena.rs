use serde::Deserialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{characters, from_js, to_js};
use crate::games::math::Vec2;
use crate::games::sol::input::{Input, STEADY};
use crate::games::sol::live::{Computer, Scene};
use crate::games::sol::replay::{Playback, Recording};
use crate::share::Shared;
use crate::web::Outcome;

#[derive(Deserialize, Tsify)]
pub struct Seat {
    code: String,
    /// Absent for a person.
    computer: Option<Computer>,
}

#[derive(Deserialize, Tsify)]
pub struct Controls {
    /// Only each axis's sign counts.
    keys: Vec2,
    buttons: [bool; 3],
    aim: Vec2,
}

#[wasm_bindgen]
pub struct Match(Recording);

#[wasm_bindgen]
impl Match {
    #[wasm_bindgen(constructor)]
    pub fn new(first: Ts<Seat>, second: Ts<Seat>, seed: u32) -> Outcome<Self> {
        let (first, second) = (from_js(first)?, from_js(second)?);
        let characters = [characters::parse(&first.code)?, characters::parse(&second.code)?];
        Ok(Self(Recording::new(characters, [first.computer, second.computer], seed.into())))
    }

    pub fn step(
        &mut self,
        first: Option<Ts<Controls>>,
        second: Option<Ts<Controls>>,
    ) -> Outcome<()> {
        self.0.step([input(first)?, input(second)?]);
        Ok(())
    }

    pub fn scene(&self) -> Outcome<Ts<Scene>> {
        to_js(&self.0.live().scene())
    }

    /// The link code of the match so far.
    #[wasm_bindgen(js_name = replayCode)]
    pub fn replay_code(&self) -> String {
        Shared::Replay(Box::new(self.0.replay())).code()
    }
}

#[wasm_bindgen]
pub struct ReplayPlayer(Playback);

#[wasm_bindgen]
impl ReplayPlayer {
    #[wasm_bindgen(constructor)]
    pub fn new(code: &str) -> Outcome<Self> {
        Ok(Self(Playback::new(Shared::open(code)?.into_replay()?)?))
    }

    pub fn seek(&mut self, tick: u32) -> Outcome<Ts<Scene>> {
        to_js(&self.0.seek(tick).scene())
    }
}

fn input(controls: Option<Ts<Controls>>) -> Outcome<Input> {
    let Some(controls) = controls else { return Ok(Input::default()) };
    let Controls { keys, buttons, aim } = from_js(controls)?;
    let sign = |axis: f32| f32::from(i8::from(axis > 0.0) - i8::from(axis < 0.0));
    Ok(Input { keys: Vec2::new(sign(keys.x), sign(keys.y)), buttons, aim, shake: STEADY })
}
