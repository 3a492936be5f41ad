//! Generating levels. A run is light enough for the page's thread; trials and plays are for a worker.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::games::vgdl::course::{Course, Tape};
use crate::games::vgdl::description::Description;
use crate::games::vgdl::engine::World;
use crate::games::vgdl::generator::{
    Blueprint, Harvest, Problem, Recipe, Run, Trial, Trying, Verdict,
};
use crate::games::vgdl::players::{Agent, Play};
use crate::web::Outcome;
use crate::web::json::{from_js, to_js};
use crate::web::pool::for_the_next;

/// What a recipe can speak of.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Pantry {
    bare_level: String,
    rules: Vec<String>,
    groups: Vec<Vec<String>>,
}

#[wasm_bindgen(js_name = pantryOf)]
pub fn pantry_of(description: &str) -> Outcome<Ts<Pantry>> {
    let blueprint = Blueprint::new(Description::parse(description)?, Recipe::default())?;
    to_js(&Pantry {
        bare_level: blueprint.level_to_paint(),
        rules: blueprint.rules_in_words(),
        groups: blueprint.group_names(),
    })
}

#[wasm_bindgen(js_name = usualRecipe)]
pub fn usual_recipe() -> Outcome<Ts<Recipe>> {
    to_js(&Recipe::default())
}

#[derive(Serialize, Tsify)]
pub struct Problems(Vec<Problem>);

#[wasm_bindgen]
pub struct LevelRun(Run);

#[wasm_bindgen]
impl LevelRun {
    #[wasm_bindgen(constructor)]
    pub fn new(description: String, recipe: Ts<Recipe>) -> Outcome<Self> {
        Ok(Self(Run::new(description, from_js(&recipe.js_value())?)?))
    }

    pub fn problems(&self) -> Outcome<Ts<Problems>> {
        to_js(&Problems(self.0.problems()))
    }

    pub fn answer(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "string[][]")] outputs: &JsValue,
    ) -> Outcome<()> {
        Ok(self.0.answer(&from_js::<Vec<_>>(outputs)?)?)
    }

    pub fn trial(&self) -> Outcome<Ts<Trial>> {
        to_js(&self.0.trial())
    }

    pub fn judge(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Verdict[]")] verdicts: &JsValue,
    ) -> Outcome<Ts<Harvest>> {
        self.0.judge(&from_js::<Vec<_>>(verdicts)?);
        to_js(&self.0.harvest)
    }
}

#[derive(Serialize, Tsify)]
pub struct Hearing {
    done: f64,
    verdicts: Vec<Verdict>,
    finished: bool,
}

#[wasm_bindgen]
pub struct TryingLevels(Trying);

#[wasm_bindgen]
impl TryingLevels {
    #[wasm_bindgen(constructor)]
    pub fn new(trial: Ts<Trial>) -> Outcome<Self> {
        Ok(Self(Trying::new(&from_js(&trial.js_value())?)?))
    }

    pub fn advance(&mut self, milliseconds: f64) -> Outcome<Ts<Hearing>> {
        let verdicts = self.0.advance(&for_the_next(milliseconds));
        let finished = verdicts.is_some();
        to_js(&Hearing { done: self.0.done(), verdicts: verdicts.unwrap_or_default(), finished })
    }
}

#[derive(Serialize, Tsify)]
pub struct Recital {
    tape: Tape,
    finished: bool,
}

#[wasm_bindgen]
pub struct Performing(World, Play);

#[wasm_bindgen]
impl Performing {
    #[wasm_bindgen(constructor)]
    pub fn new(code: &str, agent: Ts<Agent>, steps: u32, seed: u32) -> Outcome<Self> {
        let world = Course::from_link(code)?.world()?;
        let play = Play::new(&world, from_js(&agent.js_value())?, steps, seed);
        Ok(Self(world, play))
    }

    pub fn advance(&mut self, milliseconds: f64) -> Outcome<Ts<Recital>> {
        let Self(world, play) = self;
        let finished = play.advance(world, i32::MAX, &for_the_next(milliseconds));
        to_js(&Recital { tape: Tape { seed: play.seed, actions: play.actions.clone() }, finished })
    }
}
