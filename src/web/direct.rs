//! Values that cross to and from Sol's module. They are built directly, since a match sends a scene
//! in every frame. `None` crosses as `undefined`.

use serde::Serialize;
use serde::de::DeserializeOwned;
use tsify::{Ts, Tsify};
use wasm_bindgen::JsValue;

use super::JsResult;

pub fn to_value(value: &impl Serialize) -> JsResult<JsValue> {
    Ok(serde_wasm_bindgen::to_value(value)?)
}

pub fn to_js<T: Tsify + Serialize>(value: &T) -> JsResult<Ts<T>> {
    to_value(value).map(Ts::new_unchecked)
}

pub fn from_js<T: Tsify + DeserializeOwned>(value: Ts<T>) -> JsResult<T> {
    Ok(serde_wasm_bindgen::from_value(value.js_value())?)
}
