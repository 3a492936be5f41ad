//! Designing missions of enemy waves.

use rayon::prelude::*;
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::games::math::Vec2;
use crate::games::waves::MAX_FILE_BYTES;
use crate::games::waves::defenders::{SKILLS, Skill};
use crate::games::waves::design::Design;
use crate::games::waves::evolve::Report;
use crate::games::waves::fit::{Fit, Rated, fit};
use crate::games::waves::formula::{Formula, Measures};
use crate::games::waves::mission::{MAX_WAVES, Mission};
use crate::games::waves::rules::{self, EnemyType};
use crate::games::waves::wave::{MOST_IN_GROUP, Wave};
use crate::reading::file_stem;
use crate::web::Outcome;
use crate::web::json::{from_js, to_js};
use crate::web::pool::for_the_next;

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
    most_in_group: u8,
    max_waves: usize,
    max_file_bytes: usize,
}

#[wasm_bindgen(js_name = readWaveRules)]
pub fn read_wave_rules() -> Outcome<Ts<WaveRules>> {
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
        most_in_group: MOST_IN_GROUP,
        max_waves: MAX_WAVES,
        max_file_bytes: MAX_FILE_BYTES,
    })
}

/// With what its pictures show.
#[derive(Serialize, Tsify)]
pub struct MissionCard {
    code: String,
    mission: Mission,
    /// Its own, or else one whose curves go through its waves.
    design: Design,
    measures: Vec<Measures>,
}

fn card(mission: Mission) -> Outcome<Ts<MissionCard>> {
    let design = mission.design();
    let measures = mission.waves.iter().map(|wave| design.formula().of(&wave.totals())).collect();
    to_js(&MissionCard { code: mission.code(), mission, design, measures })
}

#[wasm_bindgen(js_name = presetCodes)]
pub fn preset_codes() -> Vec<String> {
    Mission::presets().iter().map(Mission::code).collect()
}

#[wasm_bindgen(js_name = openMission)]
pub fn open_mission(link: &str) -> Outcome<Ts<MissionCard>> {
    card(Mission::from_link(link)?)
}

#[wasm_bindgen(js_name = readMission)]
pub fn read_mission(file: &[u8]) -> Outcome<Ts<MissionCard>> {
    card(Mission::from_any_file(file)?)
}

#[wasm_bindgen(js_name = missionCode)]
pub fn mission_code(mission: Ts<Mission>) -> Outcome<String> {
    let mission: Mission = from_js(&mission.js_value())?;
    mission.check()?;
    Ok(mission.code())
}

#[derive(Serialize, Tsify)]
pub struct MissionFile {
    name: String,
    text: String,
}

#[wasm_bindgen(js_name = missionFile)]
pub fn mission_file(code: &str, as_csv: bool) -> Outcome<Ts<MissionFile>> {
    let mission = Mission::from_link(code)?;
    let (ending, text) =
        if as_csv { ("csv", mission.to_csv()) } else { ("json", mission.to_file()) };
    to_js(&MissionFile { name: format!("{}.{ending}", file_stem(&mission.name, "mission")), text })
}

#[derive(Serialize, Tsify)]
pub struct Targets(Vec<Measures>);

#[wasm_bindgen(js_name = targetsOf)]
pub fn targets_of(design: Ts<Design>, count: usize) -> Outcome<Ts<Targets>> {
    let design: Design = from_js(&design.js_value())?;
    to_js(&Targets((0..count).map(|index| design.goal(index, count).target).collect()))
}

/// Some of a mission's waves to evolve, or only to judge where one is given.
#[derive(Deserialize, Tsify)]
pub struct Order {
    design: Design,
    count: usize,
    slots: Vec<(usize, Option<Wave>)>,
}

#[derive(Serialize, Tsify)]
pub struct Found {
    index: usize,
    wave: Wave,
    report: Report,
}

#[derive(Serialize, Tsify)]
pub struct Delivery {
    found: Vec<Found>,
    finished: bool,
}

/// It blocks, so it is for a worker.
#[wasm_bindgen]
pub struct Filling(Order);

#[wasm_bindgen]
impl Filling {
    #[wasm_bindgen(constructor)]
    pub fn new(order: Ts<Order>) -> Outcome<Self> {
        Ok(Self(from_js(&order.js_value())?))
    }

    pub fn advance(&mut self, milliseconds: f64) -> Outcome<Ts<Delivery>> {
        let Order { design, count, slots } = &mut self.0;
        let keep_going = for_the_next(milliseconds);
        let fill = |&(index, given): &(usize, Option<Wave>)| {
            let slot = design.slot(index, *count);
            let wave = given.unwrap_or_else(|| slot.evolve());
            Found { index, wave, report: slot.report(&wave) }
        };
        // The first is done however late it is, so that every slice gets somewhere.
        let in_time = |(place, slot)| (place == 0 || keep_going()).then(|| fill(slot));
        let found: Vec<Found> =
            slots.par_iter().with_max_len(1).enumerate().filter_map(in_time).collect();
        slots.retain(|(index, _)| found.iter().all(|each| each.index != *index));
        to_js(&Delivery { found, finished: slots.is_empty() })
    }
}

#[derive(Serialize, Tsify)]
pub struct Front(Vec<(Wave, Measures)>);

#[wasm_bindgen(js_name = frontOf)]
pub fn front_of(design: Ts<Design>, index: usize, count: usize) -> Outcome<Ts<Front>> {
    let slot = from_js::<Design>(&design.js_value())?.slot(index, count);
    to_js(&Front(slot.front().into_iter().map(|wave| (wave, slot.measures(&wave))).collect()))
}

#[wasm_bindgen(js_name = fitMeasure)]
pub fn fit_measure(
    #[wasm_bindgen(unchecked_param_type = "keyof Measures")] measure: &str,
    #[wasm_bindgen(unchecked_param_type = "[wave: Wave, rating: number][]")] ratings: &JsValue,
) -> Outcome<Ts<Fit>> {
    let Formula { difficulty, intensity } = Formula::published();
    let ratings: Vec<(Wave, f64)> = from_js(ratings)?;
    let rated = |&(wave, rating): &(Wave, f64)| Rated { totals: wave.totals(), rating };
    let published = if measure == "difficulty" { difficulty } else { intensity };
    to_js(&fit(&published, &ratings.iter().map(rated).collect::<Vec<_>>())?)
}
