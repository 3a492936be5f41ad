//! What the page calls to design and play missions.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::evolve::{WaveJob, WaveRequest};
use super::fit::{Fit, RatedWave, fit};
use super::players::{ComputerPlayer, SKILLS, Skill};
use super::rules::{self, EnemyType};
use super::session::{MissionScene, MissionSession};
use super::{Design, Formula, MAX_FILE_BYTES, MAX_IN_GROUP, MAX_WAVES, Measures, Mission, Wave};
use crate::game::Content;
use crate::math::Vec2;
use crate::reading::file_stem;
use crate::share::Link;
use crate::web::JsResult;
use crate::web::job::JobHandle;
use crate::web::json::{from_js, from_value, to_js, to_value};

/// The constants that the page needs.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct WaveRules {
    field: Vec2,
    fort: Vec2,
    fort_radius: f32,
    fort_health: u32,
    spawn_points: Vec<Vec2>,
    enemy_radius: f32,
    enemies: Vec<EnemyType>,
    skills: Vec<Skill>,
    ticks_per_second: u32,
    max_in_group: u8,
    max_waves: usize,
    max_file_bytes: usize,
}

#[wasm_bindgen(js_name = readWaveRules)]
pub fn read_wave_rules() -> JsResult<Ts<WaveRules>> {
    to_js(&WaveRules {
        field: rules::FIELD,
        fort: rules::FORT,
        fort_radius: rules::FORT_RADIUS,
        fort_health: rules::FORT_HEALTH,
        spawn_points: rules::SPAWN_POINTS.into(),
        enemy_radius: rules::ENEMY_RADIUS,
        enemies: rules::ENEMIES.into(),
        skills: SKILLS.into(),
        ticks_per_second: rules::TICKS_PER_SECOND,
        max_in_group: MAX_IN_GROUP,
        max_waves: MAX_WAVES,
        max_file_bytes: MAX_FILE_BYTES,
    })
}

/// A mission, with all that the page needs to picture it.
#[derive(Serialize, Tsify)]
pub struct MissionCard {
    code: String,
    mission: Mission,
    /// See [`Mission::design`].
    design: Design,
    measures: Vec<Measures>,
}

fn card(mission: Mission) -> JsResult<Ts<MissionCard>> {
    let design = mission.design();
    let measures = mission.waves.iter().map(|wave| design.formula().of(&wave.totals())).collect();
    to_js(&MissionCard { code: mission.code(), mission, design, measures })
}

#[wasm_bindgen(js_name = openMission)]
pub fn open_mission(link: &str) -> JsResult<Ts<MissionCard>> {
    card(Mission::from_link(link)?)
}

#[wasm_bindgen(js_name = readMission)]
pub fn read_mission(file: &[u8]) -> JsResult<Ts<MissionCard>> {
    card(Mission::from_any_file(file)?)
}

#[wasm_bindgen(js_name = missionCode)]
pub fn mission_code(mission: Ts<Mission>) -> JsResult<String> {
    let mission: Mission = from_js(mission)?;
    mission.check()?;
    Ok(mission.code())
}

/// A file to download.
#[derive(Serialize, Tsify)]
pub struct MissionFile {
    name: String,
    text: String,
}

#[wasm_bindgen(js_name = missionFile)]
pub fn mission_file(code: &str, as_csv: bool) -> JsResult<Ts<MissionFile>> {
    let mission = Mission::from_link(code)?;
    let ending = if as_csv { "csv" } else { "json" };
    let text = if as_csv { mission.to_csv() } else { mission.to_file() };
    to_js(&MissionFile { name: format!("{}.{ending}", file_stem(&mission.name, "mission")), text })
}

/// Each wave's target.
#[derive(Serialize, Tsify)]
pub struct Targets(Vec<Measures>);

#[wasm_bindgen(js_name = targetsOf)]
pub fn targets_of(design: Ts<Design>, count: usize) -> JsResult<Ts<Targets>> {
    let design: Design = from_js(design)?;
    to_js(&Targets((0..count).map(|index| design.goal(index, count).target).collect()))
}

/// Each update has the waves that were finished since the one before.
#[wasm_bindgen(js_name = startWaves, unchecked_return_type = "Job<EvolvedWave[]>")]
pub fn start_waves(request: Ts<WaveRequest>) -> JsResult<JobHandle> {
    let mut sent = 0;
    Ok(JobHandle::new(WaveJob::new(from_js(request)?), move |job, _| {
        to_value(&&job.waves[std::mem::replace(&mut sent, job.waves.len())..])
    }))
}

/// The waves on a Pareto front, with their measures.
#[derive(Serialize, Tsify)]
pub struct Front(Vec<(Wave, Measures)>);

#[wasm_bindgen(js_name = frontOf)]
pub fn front_of(design: Ts<Design>, index: usize, count: usize) -> JsResult<Ts<Front>> {
    let problem = from_js(design)?.problem(index, count);
    to_js(&Front(problem.front().into_iter().map(|wave| (wave, problem.measures(&wave))).collect()))
}

#[wasm_bindgen(js_name = fitMeasure)]
pub fn fit_measure(
    #[wasm_bindgen(unchecked_param_type = "keyof Measures")] measure: &str,
    #[wasm_bindgen(unchecked_param_type = "[wave: Wave, rating: number][]")] ratings: &JsValue,
) -> JsResult<Ts<Fit>> {
    let Formula { difficulty, intensity } = Formula::published();
    let ratings: Vec<(Wave, f64)> = from_value(ratings)?;
    let rated = |&(wave, rating): &(Wave, f64)| RatedWave { totals: wave.totals(), rating };
    let published = if measure == "difficulty" { difficulty } else { intensity };
    to_js(&fit(&published, &ratings.iter().map(rated).collect::<Vec<_>>())?)
}

/// A mission that a person or a computer is playing.
#[wasm_bindgen]
pub struct LiveMission {
    session: MissionSession,
    computer: Option<ComputerPlayer>,
}

#[wasm_bindgen]
impl LiveMission {
    /// `skill` is an index into the skills. Without one, a person plays.
    #[wasm_bindgen(constructor)]
    pub fn new(code: &str, first: usize, skill: Option<usize>, seed: u32) -> JsResult<Self> {
        let skill = skill.and_then(|index| SKILLS.get(index));
        let computer = skill.map(|&skill| ComputerPlayer::new(skill, seed.into()));
        Ok(Self { session: MissionSession::start(Link::from_link(code)?, first)?, computer })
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
