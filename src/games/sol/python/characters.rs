//! Characters: their files, their links, and their genes as a vector.

use pyo3::prelude::*;

use crate::game::{Content, Game};
use crate::games::sol::Sol;
use crate::games::sol::atlas::AtlasSettings;
use crate::games::sol::balanced::BalancedSettings;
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

pub fn gene_names() -> Vec<String> {
    crate::games::sol::atlas::gene_names()
}

#[pyfunction]
pub fn character_from_genes(genes: Vec<f32>, bounds: &str) -> PyResult<String> {
    let settings = match bounds {
        "atlas" => AtlasSettings::default(),
        "balanced" => BalancedSettings::default().base,
        _ => bail!("bounds", "must be atlas or balanced"),
    };
    Ok(settings.bounds.character_at(&genes)?.to_file())
}

#[pyfunction]
pub fn genes_of(character: &str) -> PyResult<Vec<f32>> {
    Ok(AtlasSettings::default().bounds.vector_of(&parse(character)?))
}
