//! Playing a mission, and watching its replay.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::games::math::Vec2;
use crate::games::waves::defence::{Defence, StandIn, View};
use crate::games::waves::defenders::SKILLS;
use crate::games::waves::mission::Mission;
use crate::share::Arcade;
use crate::web::Outcome;
use crate::web::json::to_js;

#[wasm_bindgen]
pub struct LiveDefence {
    defence: Defence,
    computer: Option<StandIn>,
}

#[wasm_bindgen]
impl LiveDefence {
    /// A person plays, unless `skill` is a computer's index.
    #[wasm_bindgen(constructor)]
    pub fn new(code: &str, first: usize, skill: Option<usize>, seed: u32) -> Outcome<Self> {
        let skill = skill.and_then(|index| SKILLS.get(index));
        Ok(Self {
            defence: Defence::new(Mission::from_link(code)?, first)?,
            computer: skill.map(|&skill| StandIn::new(skill, seed.into())),
        })
    }

    /// The aim is a direction from the fort.
    pub fn step(&mut self, x: f32, y: f32, firing: bool) {
        match &mut self.computer {
            Some(computer) => computer.play(&mut self.defence),
            None => self.defence.step(Vec2::new(x, y), firing),
        }
    }

    pub fn scene(&self) -> Outcome<Ts<View>> {
        to_js(&self.defence.scene())
    }

    #[wasm_bindgen(js_name = replayCode)]
    pub fn replay_code(&self) -> String {
        Arcade::Defence(self.defence.replay()).code()
    }
}

#[derive(Serialize, Tsify)]
pub struct Recorded {
    /// Its link's code.
    mission: String,
    ticks: u32,
}

#[wasm_bindgen]
pub struct DefencePlayer(Defence);

#[wasm_bindgen]
impl DefencePlayer {
    #[wasm_bindgen(constructor)]
    pub fn new(code: &str) -> Outcome<Self> {
        Ok(Self(Defence::replaying(Arcade::open(code)?.into_replay()?)?))
    }

    pub fn about(&self) -> Outcome<Ts<Recorded>> {
        let replay = self.0.replay();
        to_js(&Recorded { mission: replay.mission.code(), ticks: replay.ticks })
    }

    pub fn seek(&mut self, tick: u32) -> Outcome<Ts<View>> {
        self.0.seek(tick);
        to_js(&self.0.scene())
    }
}
