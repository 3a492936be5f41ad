//! The environments for reinforcement learning.

use numpy::{PyReadonlyArray2, PyReadwriteArray1, PyReadwriteArray2, PyUntypedArrayMethods};
use pyo3::prelude::*;
use serde_json::json;

use super::characters::{parse, parse_all};
use super::players::{Player, features_of};
use super::stages::arena_of;
use crate::game::Playback;
use crate::games::sol::environment::{self, ActionIndices, Buffers, Occupant, Rewards};
use crate::games::sol::lanes::Width;
use crate::games::sol::replay::{MatchPlayback, MatchReplay};
use crate::games::sol::rules::{HEIGHT, LEFT_WALL, PIT_DEPTH, RIGHT_WALL, WIDTH};
use crate::reading::{ParseError, ensure};
use crate::share::Link;

/// What all stages have in common, for drawing them.
pub fn arena() -> String {
    let walls = [LEFT_WALL, RIGHT_WALL];
    json!({ "width": WIDTH, "height": HEIGHT, "pitDepth": PIT_DEPTH, "sideWalls": walls })
        .to_string()
}

/// A replay's stage, characters and players, and its scene at every `interval` ticks and at its end.
#[pyfunction]
pub fn replay_scenes(link: &str, interval: std::num::NonZero<usize>) -> PyResult<String> {
    let replay = MatchReplay::from_link(link).map_err(ParseError::from)?;
    let (characters, ticks) = (replay.characters.clone(), replay.ticks);
    let (players, stage) = (replay.players(), replay.stage.clone());
    let mut playback = MatchPlayback::new(replay)?;
    let moments = (0..ticks).step_by(interval.get()).chain([ticks]);
    let scenes: Vec<_> = moments.map(|tick| playback.seek(tick)).collect();
    Ok(json!({ "stage": stage, "characters": characters, "players": players, "scenes": scenes })
        .to_string())
}

/// An environment's settings, once checked.
#[pyclass(frozen, module = "solarium._native")]
pub struct Settings(environment::Settings);

#[pymethods]
impl Settings {
    /// A seat's occupant is `None` for an agent, "idle" for nobody, or a computer player.
    #[new]
    fn new(
        occupants: [Option<Player>; 2],
        delay: i64,
        aim_noise: f32,
        rewards: [f32; 4],
        max_ticks: i64,
        stage: &str,
        moves: &str,
    ) -> PyResult<Self> {
        let [first, second] = occupants.map(|occupant| match occupant {
            None => Ok(Occupant::Agent),
            Some(Player::Name(name)) if name == "idle" => Ok(Occupant::Idle),
            Some(player) => player.load().map(Occupant::Computer),
        });
        let [win, fall, damage_dealt, damage_taken] = rewards;
        let rewards = Rewards { win, fall, damage_dealt, damage_taken };
        let occupants = [first?, second?];
        let mut settings =
            environment::Settings::new(occupants, delay, aim_noise, rewards, max_ticks)?;
        (settings.arena, settings.features) = (arena_of(stage)?, features_of(moves)?);
        Ok(Self(settings))
    }
}

/// One episode in the plain rules.
#[pyclass(module = "solarium._native")]
pub struct Episode(environment::Episode);

#[pymethods]
impl Episode {
    #[new]
    fn new(settings: &Settings, first: &str, second: &str, seed: u64) -> PyResult<Self> {
        let characters = [parse(first)?, parse(second)?];
        Ok(Self(environment::Episode::new(settings.0.clone(), characters, seed)?))
    }

    fn observations<'py>(&self, py: Python<'py>) -> Bound<'py, numpy::PyArray1<f32>> {
        numpy::PyArray1::from_vec(py, self.0.observations())
    }

    fn step(&mut self, py: Python, actions: Vec<ActionIndices>) -> PyResult<Vec<f32>> {
        Ok(py.detach(|| self.0.step(&actions))?)
    }

    #[getter]
    fn winner(&self) -> Option<usize> {
        self.0.winner()
    }

    #[getter]
    fn truncated(&self) -> bool {
        self.0.is_truncated()
    }

    /// The stage, the characters by seat, and the present scene.
    fn view(&self) -> String {
        let characters = self.0.game.fight().fighters.each_ref().map(|each| &each.character);
        let (stage, scene) = (&self.0.game.fight().arena.stage, self.0.game.scene());
        json!({ "stage": stage, "characters": characters, "scene": scene }).to_string()
    }

    fn replay_code(&self) -> String {
        self.0.game.replay_code()
    }
}

/// Many episodes at once, in the lanes.
#[pyclass(module = "solarium._native")]
pub struct VectorEnvironment(environment::VectorEnvironment);

/// Observations, rewards, and whether each row's episode terminated, was truncated and was won.
type Arrays<'py> = (
    PyReadwriteArray2<'py, f32>,
    PyReadwriteArray1<'py, f32>,
    PyReadwriteArray1<'py, bool>,
    PyReadwriteArray1<'py, bool>,
    PyReadwriteArray1<'py, bool>,
);

fn buffers<'a>(arrays: &'a mut Arrays, columns: usize) -> PyResult<Buffers<'a>> {
    let (observations, rewards, terminated, truncated, won) = arrays;
    let has_rows = observations.shape()[1] == columns && observations.is_c_contiguous();
    ensure!(has_rows, "observations", "they must be whole rows of {columns} numbers");
    Ok(Buffers {
        observations: observations.as_slice_mut()?,
        rewards: rewards.as_slice_mut()?,
        terminated: terminated.as_slice_mut()?,
        truncated: truncated.as_slice_mut()?,
        won: won.as_slice_mut()?,
    })
}

#[pymethods]
impl VectorEnvironment {
    /// Each two of `characters` are a pair, by seat.
    #[new]
    fn new(
        py: Python,
        settings: &Settings,
        characters: Vec<String>,
        matches: usize,
    ) -> PyResult<Self> {
        let build = || {
            let matchups = parse_all(&characters)?.as_chunks().0.to_vec();
            environment::VectorEnvironment::new(
                settings.0.clone(),
                matchups,
                matches,
                Width::widest(),
            )
        };
        Ok(Self(py.detach(build)?))
    }

    fn reset(&mut self, py: Python, seed: Option<u64>, mut arrays: Arrays) -> PyResult<()> {
        let mut buffers = buffers(&mut arrays, self.0.columns())?;
        Ok(py.detach(|| self.0.reset(seed, &mut buffers))?)
    }

    fn step(
        &mut self,
        py: Python,
        actions: PyReadonlyArray2<i64>,
        mut arrays: Arrays,
    ) -> PyResult<()> {
        let actions = actions.as_slice()?.as_chunks().0;
        let mut buffers = buffers(&mut arrays, self.0.columns())?;
        Ok(py.detach(|| self.0.step(actions, &mut buffers))?)
    }

    fn episode(&self, py: Python, row: usize) -> PyResult<Episode> {
        Ok(Episode(py.detach(|| self.0.episode(row))?))
    }
}
