//! Characters: their files, their links, and their genes as a vector.

use pyo3::prelude::*;

use crate::game::{Content, Game};
use crate::games::sol::Sol;
use crate::games::sol::atlas::{Bounds, GeneVector};
use crate::games::sol::balanced::{BalancedSettings, Moves};
use crate::games::sol::character::Character;
use crate::reading::{ParseError, bail};
use crate::share::Link;

pub fn parse(text: &str) -> Result<Character, ParseError> {
    Character::from_file(text.as_bytes())
}

pub fn parse_all(texts: &[String]) -> Result<Vec<Character>, ParseError> {
    texts.iter().map(|text| parse(text)).collect()
}

/// The file of the character that a file or a link holds, however it was saved.
#[pyfunction]
pub fn read_character(file: &[u8]) -> PyResult<String> {
    Ok(Character::from_any_file(file)?.to_file())
}

#[pyfunction]
pub fn character_code(character: &str) -> PyResult<String> {
    Ok(parse(character)?.code())
}

/// The gallery's characters, and then the designed four.
#[pyfunction]
pub fn gallery() -> Vec<String> {
    Sol.presets().iter().map(Character::to_file).collect()
}

fn vectors(bounds: &str) -> Result<GeneVector, ParseError> {
    Ok(GeneVector(match bounds {
        "atlas" => Bounds::default(),
        "balanced" => BalancedSettings::default_bounds(Moves::Classic),
        "all" => BalancedSettings::default_bounds(Moves::All),
        _ => bail!("bounds", "must be atlas, balanced or all"),
    }))
}

#[pyfunction]
pub fn gene_names(bounds: &str) -> PyResult<Vec<String>> {
    Ok(vectors(bounds)?.names())
}

#[pyfunction]
pub fn character_from_genes(genes: Vec<f32>, bounds: &str) -> PyResult<String> {
    Ok(vectors(bounds)?.character_at(&genes)?.to_file())
}

#[pyfunction]
pub fn genes_of(character: &str, bounds: &str) -> PyResult<Vec<f32>> {
    Ok(vectors(bounds)?.vector_of(&parse(character)?))
}

#[pyfunction]
pub fn is_varied(character: &str) -> PyResult<bool> {
    Ok(parse(character)?.is_varied())
}
