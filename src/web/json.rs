//! Values that cross as JSON, exactly as they do to and from the server. `None` crosses as `null`.

use serde::Serialize;
use serde::de::DeserializeOwned;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::JsResult;
use crate::reading::typed;

pub fn parse(json: &str) -> JsResult<JsValue> {
    js_sys::JSON::parse(json).map_err(|_| JsError::new("the result is too large"))
}

pub fn to_value(value: &impl Serialize) -> JsResult<JsValue> {
    parse(&serde_json::to_string(value)?)
}

pub fn to_js<T: Tsify + Serialize>(value: &T) -> JsResult<Ts<T>> {
    to_value(value).map(Ts::new_unchecked)
}

pub fn json_of(value: &JsValue) -> JsResult<String> {
    let text = js_sys::JSON::stringify(value).ok().and_then(|text| text.as_string());
    text.ok_or_else(|| JsError::new("this is not JSON"))
}

pub fn from_value<T: DeserializeOwned>(value: &JsValue) -> JsResult<T> {
    Ok(typed(json_of(value)?.as_bytes())?)
}

pub fn from_js<T: Tsify + DeserializeOwned>(value: Ts<T>) -> JsResult<T> {
    from_value(&value.js_value())
}
