//! Computer players, and the weights of learned ones.

use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;

use crate::games::sol::computer::{Computer, Learned, LoadedComputer};
use crate::games::sol::learned::inference::Inference;
use crate::games::sol::learned::network::Widths;
use crate::games::sol::learned::{Features, FloatLayer, Network, shipped};
use crate::reading::{ParseError, bail};

/// A computer's name, or the contents of a weights file.
#[derive(FromPyObject)]
pub enum Player {
    Name(String),
    Weights(PyBackedBytes),
}

impl Player {
    pub fn load(&self) -> Result<LoadedComputer, ParseError> {
        match self {
            Self::Name(name) => LoadedComputer::named(name),
            Self::Weights(file) => LoadedComputer::from_weights(file),
        }
    }
}

/// Checks a weights file, and returns the name by which replays know it.
#[pyfunction]
pub fn weights_id(file: &[u8]) -> PyResult<String> {
    Ok(Network::from_file(file)?.id().to_string())
}

/// The features that go with a set of moves.
pub fn features_of(moves: &str) -> Result<Features, ParseError> {
    match moves {
        "classic" => Ok(Features::Classic),
        "all" => Ok(Features::All),
        _ => bail!("moves", "must be classic or all"),
    }
}

#[pyfunction]
pub fn shipped_weights(name: &str, moves: &str) -> PyResult<&'static [u8]> {
    let Computer::Learned(Learned { weights, .. }) = name.parse()? else {
        bail!("", "{name} is not a learned player")
    };
    let is_extended = features_of(moves)? == Features::All;
    Ok(shipped::file(shipped::extended(weights).filter(|_| is_extended).unwrap_or(weights))?)
}

/// The widths of the hidden layers, and the moves that the network knows.
type Shape<Text> = (u16, u16, u16, u16, Text);

fn widths((character, ability, first, second, moves): Shape<String>) -> Result<Widths, ParseError> {
    let [character, ability, first, second] = [character, ability, first, second].map(usize::from);
    Ok(Widths { features: features_of(&moves)?, character, ability, first, second })
}

/// Each layer's name, inputs and outputs.
#[pyfunction]
pub fn layer_shapes(shape: Shape<String>) -> PyResult<Vec<(&'static str, usize, usize)>> {
    Ok(widths(shape)?.layers().into())
}

#[pyfunction]
pub fn write_weights(shape: Shape<String>, layers: Vec<FloatLayer>) -> PyResult<Vec<u8>> {
    Ok(Network::file_of(widths(shape)?, &layers)?)
}

#[pyfunction]
pub fn read_weights(file: &[u8]) -> PyResult<(Shape<&'static str>, Vec<FloatLayer>)> {
    let network = Network::from_file(file)?;
    let Widths { features, character, ability, first, second } = network.widths();
    let [character, ability, first, second] =
        [character, ability, first, second].map(|it| it as u16);
    let moves = if features == Features::All { "all" } else { "classic" };
    Ok(((character, ability, first, second, moves), network.float_layers()))
}

/// For each observation: the scores of the directions, and then those of each ability's cast.
#[pyfunction]
pub fn network_logits(file: &[u8], observations: Vec<Vec<f32>>) -> PyResult<Vec<Vec<f32>>> {
    let network = Network::from_file(file)?;
    let (features, mut inference) = (network.widths().features, Inference::new(0, network.into()));
    let logits = |flat: &Vec<f32>| {
        let (observation, description) = features.unflatten(flat);
        inference.load(0, &description);
        let logits = inference.evaluate(&observation);
        [&logits.direction[..], logits.casts.as_flattened()].concat()
    };
    Ok(observations.iter().map(logits).collect())
}
