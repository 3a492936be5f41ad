//! Playing a mission.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::games::waves::defenders::{Defender, SKILLS};
use crate::games::waves::session::{MissionScene, MissionSession};
use crate::math::Vec2;
use crate::share::Link;
use crate::web::JsResult;
use crate::web::json::to_js;

/// A mission that a person or a computer is playing.
#[wasm_bindgen]
pub struct LiveMission {
    session: MissionSession,
    computer: Option<Defender>,
}

#[wasm_bindgen]
impl LiveMission {
    /// A person plays, unless `skill` is a computer's index.
    #[wasm_bindgen(constructor)]
    pub fn new(code: &str, first: usize, skill: Option<usize>, seed: u32) -> JsResult<Self> {
        let skill = skill.and_then(|index| SKILLS.get(index));
        Ok(Self {
            session: MissionSession::start(Link::from_link(code)?, first)?,
            computer: skill.map(|&skill| Defender::new(skill, seed.into())),
        })
    }

    /// The aim is a direction from the fort.
    pub fn step(&mut self, x: f32, y: f32, firing: bool) {
        match &mut self.computer {
            Some(computer) => self.session.step_by(computer),
            None => self.session.step(Vec2::new(x, y), firing),
        }
    }

    pub fn scene(&self) -> JsResult<Ts<MissionScene>> {
        to_js(&self.session.scene())
    }

    #[wasm_bindgen(js_name = replayCode)]
    pub fn replay_code(&self) -> String {
        self.session.replay().code()
    }
}
