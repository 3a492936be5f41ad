//! Computer players, and the weights of learned ones.

use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;

use crate::games::sol::computer::{Computer, Learned, LoadedComputer};
use crate::games::sol::learned::inference::Inference;
use crate::games::sol::learned::network::Widths;
use crate::games::sol::learned::observation::{self, FLAT_SIZE};
use crate::games::sol::learned::{FloatLayer, Network, shipped};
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

#[pyfunction]
pub fn shipped_weights(name: &str) -> PyResult<&'static [u8]> {
    let Computer::Learned(Learned { weights, .. }) = name.parse()? else {
        bail!("", "{name} is not a learned player")
    };
    Ok(shipped::file(weights)?)
}

fn widths([character, ability, first, second]: [u16; 4]) -> Widths {
    let [character, ability, first, second] = [character, ability, first, second].map(usize::from);
    Widths { character, ability, first, second }
}

/// Each layer's name, inputs and outputs.
#[pyfunction]
pub fn layer_shapes(hidden: [u16; 4]) -> Vec<(&'static str, usize, usize)> {
    widths(hidden).layers().into()
}

#[pyfunction]
pub fn write_weights(hidden: [u16; 4], layers: Vec<FloatLayer>) -> PyResult<Vec<u8>> {
    Ok(Network::file_of(widths(hidden), &layers)?)
}

/// For each observation: the scores of the directions, and then those of each ability's cast.
#[pyfunction]
pub fn network_logits(file: &[u8], observations: Vec<[f32; FLAT_SIZE]>) -> PyResult<Vec<Vec<f32>>> {
    let mut inference = Inference::new(0, Network::from_file(file)?.into());
    let logits = |flat: &[f32; FLAT_SIZE]| {
        let (observation, description) = observation::unflatten(flat);
        inference.load(0, &description);
        let logits = inference.evaluate(&observation);
        [&logits.direction[..], logits.casts.as_flattened()].concat()
    };
    Ok(observations.iter().map(logits).collect())
}
