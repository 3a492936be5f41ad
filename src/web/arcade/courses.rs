//! VGDL games and their levels: reading them, and playing them.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::games::vgdl::course::{Attempt, Course, Tape};
use crate::games::vgdl::description::Description;
use crate::games::vgdl::engine::{Action, Ending, State, World};
use crate::games::vgdl::legend::Legend;
use crate::games::vgdl::level::Level;
use crate::games::vgdl::players::luck_of;
use crate::games::vgdl::presets::presets;
use crate::games::vgdl::scene::Moment;
use crate::games::vgdl::{MAX_FILE_BYTES, text_of};
use crate::reading::file_stem;
use crate::search::Random;
use crate::share::{Arcade, saved_link};
use crate::web::Outcome;
use crate::web::json::{from_js, to_js};

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct CourseCard {
    code: String,
    course: Course,
    legend: Legend,
    opening: Moment,
    file_stem: String,
}

fn card(course: Course) -> Outcome<Ts<CourseCard>> {
    let world = course.check()?;
    to_js(&CourseCard {
        code: course.code(),
        legend: Legend::of(&world.game),
        opening: Moment::of(&world, &world.start),
        file_stem: file_stem(&course.name, "level"),
        course,
    })
}

#[wasm_bindgen(js_name = courseCard)]
pub fn course_card(course: Ts<Course>) -> Outcome<Ts<CourseCard>> {
    card(from_js(&course.js_value())?)
}

#[wasm_bindgen(js_name = openCourse)]
pub fn open_course(link: &str) -> Outcome<Ts<CourseCard>> {
    card(Course::from_link(link)?)
}

/// From a file that holds its link.
#[wasm_bindgen(js_name = readCourse)]
pub fn read_course(file: &[u8]) -> Outcome<Ts<CourseCard>> {
    open_course(&saved_link(file).ok_or_else(|| JsError::new("the file holds no link to a level"))?)
}

#[wasm_bindgen(js_name = vgdlText)]
pub fn vgdl_text(file: &[u8]) -> Outcome<String> {
    Ok(text_of(file)?)
}

#[wasm_bindgen(js_name = legendOf)]
pub fn legend_of(description: &str) -> Outcome<Ts<Legend>> {
    to_js(&Legend::of(&Description::parse(description)?))
}

/// With even rows.
#[wasm_bindgen(js_name = tidyLevel)]
pub fn tidy_level(description: &str, level: &str) -> Outcome<String> {
    Ok(Level::parse(level, &Description::parse(description)?)?.text())
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct VgdlFacts {
    presets: Vec<Course>,
    max_file_bytes: usize,
    overrun: String,
}

#[wasm_bindgen(js_name = vgdlFacts)]
pub fn vgdl_facts() -> Outcome<Ts<VgdlFacts>> {
    to_js(&VgdlFacts {
        presets: presets(),
        max_file_bytes: MAX_FILE_BYTES,
        overrun: Ending::OVERRUN.into(),
    })
}

#[wasm_bindgen(js_name = attemptCode)]
pub fn attempt_code(attempt: Ts<Attempt>) -> Outcome<String> {
    Ok(Arcade::Attempt(from_js(&attempt.js_value())?).code())
}

#[wasm_bindgen(js_name = openAttempt)]
pub fn open_attempt(link: &str) -> Outcome<Ts<Attempt>> {
    to_js(&Arcade::open(link)?.into_attempt()?)
}

/// A play, which can be wound back and forth along its actions.
#[wasm_bindgen]
pub struct LiveCourse {
    world: World,
    seed: u32,
    actions: Vec<Action>,
    state: State,
    luck: Random,
}

#[wasm_bindgen]
impl LiveCourse {
    #[wasm_bindgen(constructor)]
    pub fn new(code: &str, tape: Ts<Tape>) -> Outcome<Self> {
        let (world, Tape { seed, actions }) =
            (Course::from_link(code)?.world()?, from_js(&tape.js_value())?);
        let (state, luck) = (world.start.clone(), luck_of(seed.into()));
        Ok(Self { world, seed, actions: Action::parse_all(&actions)?, state, luck })
    }

    pub fn seek(&mut self, tick: usize) -> Outcome<Ts<Moment>> {
        if tick < self.state.ticks as usize {
            (self.state, self.luck) = (self.world.start.clone(), luck_of(self.seed.into()));
        }
        for &action in self.actions.iter().take(tick).skip(self.state.ticks as usize) {
            self.state.step(&self.world, action, &mut self.luck);
        }
        to_js(&Moment::of(&self.world, &self.state))
    }

    /// Takes the place of whatever came after this tick.
    pub fn act(&mut self, letter: &str) -> Outcome<Ts<Moment>> {
        self.actions.truncate(self.state.ticks as usize);
        self.actions.extend(Action::parse_all(letter)?);
        self.seek(self.actions.len())
    }

    /// Up to this tick.
    pub fn tape(&self) -> Outcome<Ts<Tape>> {
        let played = self.actions.iter().take(self.state.ticks as usize);
        to_js(&Tape { seed: self.seed, actions: played.map(|action| action.letter()).collect() })
    }
}
