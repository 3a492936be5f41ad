//! The native part of the Python package, `solarium._native`. The typed, documented face is in
//! `python/solarium/`. Characters cross as the text of their files, and results as JSON.

mod characters;
mod environments;
mod error;
mod players;
mod searches;

use pyo3::prelude::*;

#[pymodule]
mod _native {
    use pyo3::prelude::*;

    #[pymodule_export]
    use super::characters::{
        character_code, character_from_genes, gallery, genes_of, read_character,
    };
    #[pymodule_export]
    use super::environments::{Episode, Settings, VectorEnvironment, replay_scenes};
    #[pymodule_export]
    use super::players::{
        layer_shapes, network_logits, shipped_weights, weights_id, write_weights,
    };
    #[pymodule_export]
    use super::searches::{assess, evaluate, evolve, play_series};
    use crate::games::sol::computer::Computer;
    use crate::games::sol::learned::{TICKS_PER_DECISION, action, observation};

    #[pymodule_init]
    fn add_constants(module: &Bound<'_, PyModule>) -> PyResult<()> {
        module.add("ACTION_OPTIONS", action::OPTIONS)?;
        let names = Computer::NAMED.map(|(name, _)| name);
        module
            .add("COMPUTERS", [&names[..], &Computer::ALIASES.map(|(alias, _)| alias)].concat())?;
        module.add("FEATURE_NAMES", observation::feature_names())?;
        module.add("MAX_FEATURE", observation::MAX_FEATURE)?;
        module.add("TICKS_PER_STEP", TICKS_PER_DECISION)?;
        module.add("GENE_NAMES", super::characters::gene_names())?;
        module.add("ARENA", super::environments::arena())
    }
}
