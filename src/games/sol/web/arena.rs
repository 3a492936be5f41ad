//! Playing a match, and watching its replay.

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::characters::parse;
use super::stages::parse_stage;
use crate::game::Playback;
use crate::games::sol::computer::{Computer, LoadedComputer};
use crate::games::sol::learned::shipped;
use crate::games::sol::live::Scene;
use crate::games::sol::move_preview;
use crate::games::sol::replay::{self, Controls};
use crate::games::sol::stage::Arena;
use crate::games::sol::summary::Summary;
use crate::reading::{from_base64, to_base64};
use crate::share::Link;
use crate::web::JsResult;
use crate::web::direct::{from_js, to_js};

/// A character's code, and who plays it.
#[derive(Deserialize, Tsify)]
pub struct Seat {
    code: String,
    /// A computer's name. It is absent for a person.
    computer: Option<String>,
    /// The file of a computer that does not come with Solarium, in Base64.
    weights: Option<String>,
}

impl Seat {
    fn player(&self) -> JsResult<Option<LoadedComputer>> {
        let Some(weights) = &self.weights else {
            return Ok(self.computer.as_deref().map(LoadedComputer::named).transpose()?);
        };
        let file = from_base64(weights).ok_or_else(|| JsError::new("the weights are damaged"))?;
        Ok(Some(LoadedComputer::from_weights(&file)?))
    }
}

/// The name that is stored for a computer that comes with Solarium, given any of its names.
#[wasm_bindgen(js_name = computerName)]
pub fn computer_name(name: &str) -> Option<String> {
    name.parse().ok().map(Computer::name)
}

/// Takes the file of weights that come with Solarium.
#[wasm_bindgen(js_name = installWeights)]
pub fn install_weights(file: &[u8]) -> JsResult<()> {
    Ok(shipped::install(file)?)
}

/// A file of weights in Base64, and the name of the computer that it makes.
#[derive(Serialize, Tsify)]
pub struct NamedWeights {
    computer: String,
    weights: String,
}

#[wasm_bindgen(js_name = readWeights)]
pub fn read_weights(file: &[u8]) -> JsResult<Ts<NamedWeights>> {
    let computer = LoadedComputer::from_weights(file)?.computer.name();
    to_js(&NamedWeights { computer, weights: to_base64(file) })
}

/// A match that is being played.
#[wasm_bindgen]
pub struct Match(replay::Match);

#[wasm_bindgen]
impl Match {
    /// `stage` is a link's code. Without one, it is the published stage.
    #[wasm_bindgen(constructor)]
    pub fn new(
        first: Ts<Seat>,
        second: Ts<Seat>,
        seed: u32,
        stage: Option<String>,
    ) -> JsResult<Self> {
        let (first, second) = (from_js(first)?, from_js(second)?);
        let characters = [parse(&first.code)?, parse(&second.code)?];
        let players = [first.player()?, second.player()?];
        let arena = stage
            .as_deref()
            .map(parse_stage)
            .transpose()?
            .map_or_else(Arena::published, Arena::new);
        Ok(Self(replay::Match::between(arena, characters, players, seed.into())?))
    }

    /// Goes on with the match that a replay holds, which may have no tick yet.
    pub fn resume(replay: &str) -> JsResult<Self> {
        Ok(Self(replay::Match::resume(&Link::from_link(replay)?)?))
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

#[wasm_bindgen(js_name = summaryOf)]
pub fn summary_of(replay: &str) -> JsResult<Ts<Summary>> {
    to_js(&Summary::of(&Link::from_link(replay)?)?)
}

/// One ability at work against a dummy.
#[wasm_bindgen]
pub struct MovePreview(move_preview::MovePreview);

#[wasm_bindgen]
impl MovePreview {
    #[wasm_bindgen(constructor)]
    pub fn new(code: &str, slot: usize) -> JsResult<Self> {
        Ok(Self(move_preview::MovePreview::new(&parse(code)?, slot.min(2))))
    }

    /// Plays a tick. Returns nothing once it is over.
    pub fn step(&mut self) -> JsResult<Option<Ts<Scene>>> {
        self.0.step().as_ref().map(to_js).transpose()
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
