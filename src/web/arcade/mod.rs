//! The games beside Sol, which the front page does without.

mod courses;
mod defence;
mod levels;
mod missions;
mod rulesets;
mod sittings;

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::Outcome;
use super::json::to_js;
use crate::games::rulesets::Genre;
use crate::share::Arcade;

/// What a link holds, and of which game.
#[derive(Serialize, Tsify)]
#[serde(tag = "kind", content = "game", rename_all = "camelCase")]
pub enum LinkKind {
    Mission,
    Defence,
    Ruleset(Genre),
    Sitting(Genre),
    Course,
    Attempt,
}

#[wasm_bindgen(js_name = kindOfLink)]
pub fn kind_of_link(link: &str) -> Outcome<Ts<LinkKind>> {
    to_js(&match Arcade::open(link)? {
        Arcade::Mission(_) => LinkKind::Mission,
        Arcade::Defence(_) => LinkKind::Defence,
        Arcade::Ruleset(ruleset) => LinkKind::Ruleset(ruleset.game),
        Arcade::Sitting(sitting) => LinkKind::Sitting(sitting.ruleset.game),
        Arcade::Course(_) => LinkKind::Course,
        Arcade::Attempt(_) => LinkKind::Attempt,
    })
}
