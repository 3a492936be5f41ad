//! Playing board and predator/prey games. The page keeps the actions, and all else follows from them.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::games::board::live::reply;
use crate::games::board::players::Opponent;
use crate::games::chase::live::demonstration;
use crate::games::genre::Controller;
use crate::games::rulesets::sitting::{Sitting, Tableau};
use crate::share::Arcade;
use crate::web::Outcome;
use crate::web::json::{from_js, to_js};

#[wasm_bindgen(js_name = tableauOf)]
pub fn tableau_of(sitting: Ts<Sitting>) -> Outcome<Ts<Tableau>> {
    to_js(&from_js::<Sitting>(&sitting.js_value())?.scene()?)
}

/// In a board game.
#[wasm_bindgen(js_name = replyOf)]
pub fn reply_of(sitting: Ts<Sitting>, opponent: Ts<Opponent>) -> Outcome<Option<u16>> {
    let Sitting { ruleset, seed, actions, .. } = from_js(&sitting.js_value())?;
    Ok(reply(&ruleset.genes, seed, &actions, from_js(&opponent.js_value())?))
}

/// Of a predator/prey game.
#[wasm_bindgen]
pub fn demonstrate(sitting: Ts<Sitting>, controller: Ts<Controller>) -> Outcome<Vec<u16>> {
    let Sitting { ruleset, seed, .. } = from_js(&sitting.js_value())?;
    Ok(demonstration(&ruleset.genes, seed.into(), from_js(&controller.js_value())?))
}

#[wasm_bindgen(js_name = sittingCode)]
pub fn sitting_code(sitting: Ts<Sitting>) -> Outcome<String> {
    Ok(Arcade::Sitting(from_js(&sitting.js_value())?).code())
}

#[wasm_bindgen(js_name = openSitting)]
pub fn open_sitting(link: &str) -> Outcome<Ts<Sitting>> {
    to_js(&Arcade::open(link)?.into_sitting()?)
}
