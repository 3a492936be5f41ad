//! Sol, and links: all that the page needs from the start.
//!
//! A character crosses into Rust as its link's code, so one reader checks them all.

mod arena;
mod atlas;
mod benchmark;
mod catalogue;
mod characters;
mod evolution;
mod links;
mod workshop;

use serde::Serialize;
use serde::de::DeserializeOwned;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::Outcome;

#[wasm_bindgen(js_name = freshSeed)]
pub fn fresh_seed() -> Outcome<u32> {
    crate::entropy::fresh_seed().map_err(|error| JsError::new(&error.to_string()))
}

fn to_js<T: Tsify + Serialize>(value: &T) -> Outcome<Ts<T>> {
    Ok(Ts::new_unchecked(serde_wasm_bindgen::to_value(value)?))
}

fn from_js<T: Tsify + DeserializeOwned>(value: Ts<T>) -> Outcome<T> {
    Ok(serde_wasm_bindgen::from_value(value.js_value())?)
}
