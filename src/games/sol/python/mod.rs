//! The native part of the Python package, `solarium._native`. The typed, documented face is in
//! `python/solarium/`. Characters cross as the text of their files, and results as JSON.

mod characters;
mod environments;
mod error;
mod players;
mod searches;
mod stages;

use pyo3::prelude::*;

#[pymodule]
mod _native {
    use pyo3::prelude::*;

    #[pymodule_export]
    use super::characters::{
        character_code, character_from_genes, gallery, gene_names, genes_of, is_varied,
        read_character,
    };
    #[pymodule_export]
    use super::environments::{Episode, Settings, VectorEnvironment, replay_scenes};
    #[pymodule_export]
    use super::players::{
        layer_shapes, network_logits, read_weights, shipped_weights, weights_id, write_weights,
    };
    #[pymodule_export]
    use super::searches::{assess, evaluate, evolve, play_series};
    #[pymodule_export]
    use super::stages::{random_stage, read_stage, shipped_stages, stage_code};
    use crate::games::sol::computer::Computer;
    use crate::games::sol::learned::{Features, TICKS_PER_DECISION, action, observation};

    #[pymodule_init]
    fn add_constants(module: &Bound<'_, PyModule>) -> PyResult<()> {
        module.add("ACTION_OPTIONS", action::OPTIONS)?;
        let names = Computer::NAMED.map(|(name, _)| name);
        module
            .add("COMPUTERS", [&names[..], &Computer::ALIASES.map(|(alias, _)| alias)].concat())?;
        module.add("FEATURE_NAMES", Features::Classic.names())?;
        module.add("ALL_FEATURE_NAMES", Features::All.names())?;
        module.add("MAX_FEATURE", observation::MAX_FEATURE)?;
        module.add("TICKS_PER_STEP", TICKS_PER_DECISION)?;
        module.add("ARENA", super::environments::arena())
    }
}
