//! The games beside Sol, which the front page does without.

mod defence;
mod missions;

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::json::{Outcome, to_js};
use crate::share::Arcade;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum LinkKind {
    Mission,
    Defence,
}

#[wasm_bindgen(js_name = kindOfLink)]
pub fn kind_of_link(link: &str) -> Outcome<Ts<LinkKind>> {
    to_js(&match Arcade::open(link)? {
        Arcade::Mission(_) => LinkKind::Mission,
        Arcade::Defence(_) => LinkKind::Defence,
    })
}
