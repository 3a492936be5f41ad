use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::atlas::AtlasPlan;
use super::characters::{Card, parse, parse_all};
use super::{from_js, to_js};
use crate::games::sol::evolve::Settings;
use crate::games::sol::live::Computer;
use crate::share::{Checkpoint, Shared};
use crate::web::Outcome;

#[derive(Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Opened {
    Character {
        card: Box<Card>,
    },
    Challenge {
        cards: Box<[Card; 2]>,
    },
    /// The seed is text, because JavaScript's numbers cannot hold every one.
    Run {
        settings: Settings,
        seed: String,
        founders: Vec<Card>,
    },
    Replay {
        cards: Box<[Card; 2]>,
        computers: [Option<Computer>; 2],
        ticks: u32,
        code: String,
    },
    Atlas {
        plan: AtlasPlan,
    },
    /// For the arcade module to open.
    Arcade {
        code: String,
    },
    /// For the study module to open.
    Study {
        code: String,
    },
}

#[wasm_bindgen(js_name = openLink)]
pub fn open_link(link: &str) -> Outcome<Ts<Opened>> {
    opened(Shared::open(link)?)
}

/// The run that a checkpoint is part of.
#[wasm_bindgen(js_name = openCheckpoint)]
pub fn open_checkpoint(text: &str) -> Outcome<Ts<Opened>> {
    opened(Checkpoint::read(text)?.start())
}

fn opened(shared: Shared) -> Outcome<Ts<Opened>> {
    to_js(&match &shared {
        Shared::Character(character) => Opened::Character { card: Box::new(character.into()) },
        Shared::Challenge(pair) => {
            Opened::Challenge { cards: Box::new(pair.each_ref().map(Card::from)) }
        }
        Shared::Run { settings, seed, founders } => Opened::Run {
            settings: *settings,
            seed: seed.to_string(),
            founders: founders.iter().map(Card::from).collect(),
        },
        Shared::Replay(replay) => Opened::Replay {
            cards: Box::new(replay.characters.each_ref().map(Card::from)),
            computers: replay.computers,
            ticks: replay.ticks,
            code: shared.code(),
        },
        Shared::Atlas(plan) => Opened::Atlas { plan: (&**plan).into() },
        Shared::Arcade(_) => Opened::Arcade { code: shared.code() },
        Shared::Study(_) => Opened::Study { code: shared.code() },
    })
}

#[wasm_bindgen(js_name = challengeCode)]
pub fn challenge_code(offered: &str, challenger: &str) -> Outcome<String> {
    Ok(Shared::Challenge(Box::new([parse(offered)?, parse(challenger)?])).code())
}

#[wasm_bindgen(js_name = runCode)]
pub fn run_code(settings: Ts<Settings>, seed: u64, founders: Vec<String>) -> Outcome<String> {
    Ok(Shared::Run { settings: from_js(settings)?, seed, founders: parse_all(founders)? }.code())
}
