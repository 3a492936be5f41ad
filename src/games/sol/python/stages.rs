//! Stages: their files and their links.

use std::sync::Arc;

use pyo3::prelude::*;
use rand::SeedableRng;

use crate::games::sol::stage::{Arena, Half, Stage, stages};
use crate::reading::ParseError;
use crate::search::Random;

pub fn arena_of(stage: &str) -> Result<Arc<Arena>, ParseError> {
    Ok(Arena::new(Stage::parse(stage)?))
}

/// The file of the stage that a file or a link holds, however it was saved.
#[pyfunction]
pub fn read_stage(file: &[u8]) -> PyResult<String> {
    Ok(Stage::from_file(file)?.to_json())
}

#[pyfunction]
pub fn stage_code(stage: &str) -> PyResult<String> {
    Ok(Stage::parse(stage)?.link_code())
}

#[pyfunction]
pub fn shipped_stages() -> Vec<String> {
    stages().iter().map(Stage::to_json).collect()
}

#[pyfunction]
pub fn random_stage(seed: u64) -> String {
    Half::random(&mut Random::seed_from_u64(seed)).stage().to_json()
}
