//! What the page calls to read, play and generate VGDL levels.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::generator::{
    DEFAULT_SETTINGS, GeneratorResults, GeneratorSettings, Playtest, PlaytestJob, Run, SearchSpace,
    SolverInput,
};
use super::legend::Legend;
use super::players::{Agent, PlayJob};
use super::replay::{LevelReplay, LevelSession};
use super::text::{MAX_FILE_BYTES, text_of};
use super::{Action, Description, Ending, InputLog, Layout, Level, LevelScene, presets};
use crate::game::{Content, Playback};
use crate::reading::file_stem;
use crate::share::Link;
use crate::web::JsResult;
use crate::web::job::JobHandle;
use crate::web::json::{from_js, from_value, to_js, to_value};

/// A level with all that the page needs to show it.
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

#[wasm_bindgen(js_name = holdsLink)]
pub fn holds_link(file: &[u8]) -> bool {
    crate::share::saved_link(file).is_some()
}

/// Reads a file that holds a level's link.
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

/// Returns the layout with rows of equal length.
#[wasm_bindgen(js_name = tidyLevel)]
pub fn tidy_level(description: &str, level: &str) -> JsResult<String> {
    Ok(Layout::parse(level, &Description::parse(description)?)?.text())
}

/// The presets and limits that the page needs.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct VgdlFacts {
    presets: Vec<Level>,
    max_file_bytes: usize,
    overrun: String,
}

#[wasm_bindgen(js_name = vgdlFacts)]
pub fn vgdl_facts() -> JsResult<Ts<VgdlFacts>> {
    let overrun = Ending::OVERRUN.into();
    to_js(&VgdlFacts { presets: presets(), max_file_bytes: MAX_FILE_BYTES, overrun })
}

#[wasm_bindgen(js_name = levelReplayCode)]
pub fn level_replay_code(replay: Ts<LevelReplay>) -> JsResult<String> {
    Ok(from_js(replay)?.code())
}

#[wasm_bindgen(js_name = openLevelReplay)]
pub fn open_level_replay(link: &str) -> JsResult<Ts<LevelReplay>> {
    to_js(&LevelReplay::from_link(link)?)
}

/// The page's handle on a [`LevelSession`].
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
    let space = SearchSpace::new(Description::parse(description)?, DEFAULT_SETTINGS)?;
    to_js(&GeneratorOptions {
        bare_level: space.starting_layout(),
        rules: space.rules_in_words(),
        groups: space.group_names(),
    })
}

#[wasm_bindgen(js_name = defaultGeneratorSettings)]
pub fn default_generator_settings() -> JsResult<Ts<GeneratorSettings>> {
    to_js(&DEFAULT_SETTINGS)
}

#[derive(Serialize, Tsify)]
pub struct SolverInputs(Vec<SolverInput>);

/// A run of the generator. It is light enough for the page's thread; playtests are for a worker.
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

    pub fn playtest(&self) -> JsResult<Ts<Playtest>> {
        to_js(&self.0.playtest())
    }

    pub fn tell(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "LevelStats[]")] level_stats: &JsValue,
    ) -> JsResult<Ts<GeneratorResults>> {
        self.0.tell(&from_value::<Vec<_>>(level_stats)?);
        to_js(&self.0.results)
    }
}

#[wasm_bindgen(js_name = startPlaytest, unchecked_return_type = "Job<LevelStats[] | null>")]
pub fn start_playtest(playtest: Ts<Playtest>) -> JsResult<JobHandle> {
    Ok(JobHandle::new(PlaytestJob::new(&from_js(playtest)?)?, |_, level_stats| {
        to_value(&level_stats)
    }))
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
    Ok(JobHandle::new(job, |job, _| to_value(&job.play.inputs)))
}
