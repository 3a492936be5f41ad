//! The networks that come with Solarium. Links and checkpoints name them, so none ever changes or
//! leaves: a retrained one is added.

use std::sync::{Arc, OnceLock};

use super::network::{Network, WeightsId};
use crate::reading::{ParseError, bail};

/// The page keeps the files out of its first download, and installs them when it needs them.
const IS_PAGE: bool = cfg!(all(feature = "web", target_arch = "wasm32"));

/// A network that comes with Solarium.
pub struct Shipped {
    /// Its file's stem in `weights/`. For the first two, that is also its name as a player.
    pub name: &'static str,
    pub id: WeightsId,
    file: Option<&'static [u8]>,
}

macro_rules! shipped {
    ($name:literal, $id:literal) => {{
        let file: &[u8] = include_bytes!(concat!("../../../../weights/", $name, ".weights"));
        Shipped { name: $name, id: WeightsId($id), file: if IS_PAGE { None } else { Some(file) } }
    }};
}

pub const FIRST: Shipped = shipped!("learned-1", 0x6833_08fd);
/// Trained apart from the first, to confirm what that finds.
pub const SECOND: Shipped = shipped!("learned-2", 0x5ba4_3ff4);
/// The same two, trained on with every kind of ability and on many stages.
pub const FIRST_EXTENDED: Shipped = shipped!("learned-1-all", 0x5fcf_1f34);
pub const SECOND_EXTENDED: Shipped = shipped!("learned-2-all", 0xeb0b_11bd);
pub const ALL: [Shipped; 4] = [FIRST, SECOND, FIRST_EXTENDED, SECOND_EXTENDED];

/// The network that stands in for `id` in all but classic matches. Somebody's own has none.
pub fn extended(id: WeightsId) -> Option<WeightsId> {
    let pairs = [(FIRST.id, FIRST_EXTENDED.id), (SECOND.id, SECOND_EXTENDED.id)];
    pairs.into_iter().find(|&(classic, _)| classic == id).map(|(_, extended)| extended)
}

static LOADED: [OnceLock<Arc<Network>>; ALL.len()] = [const { OnceLock::new() }; _];

fn index_of(id: WeightsId) -> Result<usize, ParseError> {
    match ALL.iter().position(|each| each.id == id) {
        Some(index) => Ok(index),
        None => bail!("", "the weights {id} do not come with this Solarium"),
    }
}

pub fn file(id: WeightsId) -> Result<&'static [u8], ParseError> {
    let Shipped { name, file, .. } = ALL[index_of(id)?];
    file.ok_or_else(|| ParseError::new("", format!("the weights of {name} could not be loaded")))
}

pub fn network(id: WeightsId) -> Result<Arc<Network>, ParseError> {
    let loaded = &LOADED[index_of(id)?];
    if loaded.get().is_none() {
        install(file(id)?)?;
    }
    loaded
        .get()
        .cloned()
        .ok_or_else(|| ParseError::new("", format!("the weights {id} are missing")))
}

/// Makes a shipped network ready for use, from its file.
pub fn install(file: &[u8]) -> Result<(), ParseError> {
    let network = Network::from_file(file)?;
    LOADED[index_of(network.id())?].get_or_init(|| Arc::new(network));
    Ok(())
}
