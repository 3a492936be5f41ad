//! Generating levels. A run is light enough for the page's thread; trials and plays are for a worker.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::games::vgdl::description::Description;
use crate::games::vgdl::generator::{
    Blueprint, GeneratorResults, GeneratorSettings, Run, SolverInput, Trial, TrialJob,
};
use crate::games::vgdl::level::Level;
use crate::games::vgdl::players::{Agent, PlayJob};
use crate::share::Link;
use crate::web::JsResult;
use crate::web::job::JobHandle;
use crate::web::json::{from_js, from_value, to_js, to_value};

/// What the generator's settings can refer to in one game.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct GeneratorOptions {
    bare_level: String,
    rules: Vec<String>,
    groups: Vec<Vec<String>>,
}

#[wasm_bindgen(js_name = generatorOptions)]
pub fn generator_options(description: &str) -> JsResult<Ts<GeneratorOptions>> {
    let blueprint = Blueprint::new(Description::parse(description)?, GeneratorSettings::default())?;
    to_js(&GeneratorOptions {
        bare_level: blueprint.level_to_paint(),
        rules: blueprint.rules_in_words(),
        groups: blueprint.group_names(),
    })
}

#[wasm_bindgen(js_name = defaultGeneratorSettings)]
pub fn default_generator_settings() -> JsResult<Ts<GeneratorSettings>> {
    to_js(&GeneratorSettings::default())
}

#[derive(Serialize, Tsify)]
pub struct SolverInputs(Vec<SolverInput>);

#[wasm_bindgen]
pub struct LevelRun(Run);

#[wasm_bindgen]
impl LevelRun {
    #[wasm_bindgen(constructor)]
    pub fn new(description: String, settings: Ts<GeneratorSettings>) -> JsResult<Self> {
        Ok(Self(Run::new(description, from_js(settings)?)?))
    }

    pub fn problems(&self) -> JsResult<Ts<SolverInputs>> {
        to_js(&SolverInputs(self.0.problems()))
    }

    pub fn answer(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "string[][]")] outputs: &JsValue,
    ) -> JsResult<()> {
        self.0.take_levels(self.0.levels_in(&from_value::<Vec<_>>(outputs)?)?);
        Ok(())
    }

    pub fn trial(&self) -> JsResult<Ts<Trial>> {
        to_js(&self.0.trial())
    }

    pub fn judge(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Verdict[]")] verdicts: &JsValue,
    ) -> JsResult<Ts<GeneratorResults>> {
        self.0.judge(&from_value::<Vec<_>>(verdicts)?);
        to_js(&self.0.results)
    }
}

#[wasm_bindgen(js_name = startTrial, unchecked_return_type = "Job<Verdict[] | null>")]
pub fn start_trial(trial: Ts<Trial>) -> JsResult<JobHandle> {
    Ok(JobHandle::new(TrialJob::new(&from_js(trial)?)?, |_, verdicts| to_value(&verdicts)))
}

/// Each update has the computer's inputs so far.
#[wasm_bindgen(js_name = startLevelPlay, unchecked_return_type = "Job<InputLog>")]
pub fn start_level_play(
    code: &str,
    agent: Ts<Agent>,
    steps: u32,
    seed: u32,
) -> JsResult<JobHandle> {
    let job = PlayJob::new(Level::from_link(code)?.world()?, from_js(agent)?, steps, seed);
    Ok(JobHandle::new(job, |job, _| to_value(&job.inputs())))
}
