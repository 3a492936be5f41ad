//! Values that cross as JSON, exactly as they do to and from the server.

use serde::Serialize;
use serde::de::DeserializeOwned;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::Outcome;
use crate::reading::typed;

pub fn to_js<T: Tsify + Serialize>(value: &T) -> Outcome<Ts<T>> {
    let parsed = js_sys::JSON::parse(&serde_json::to_string(value)?);
    Ok(Ts::new_unchecked(parsed.map_err(|_| JsError::new("the result is too large"))?))
}

pub fn json_of(value: &JsValue) -> Outcome<String> {
    js_sys::JSON::stringify(value)
        .ok()
        .and_then(|text| text.as_string())
        .ok_or_else(|| JsError::new("this is not JSON"))
}

pub fn from_js<T: DeserializeOwned>(value: &JsValue) -> Outcome<T> {
    Ok(typed(json_of(value)?.as_bytes())?)
}
