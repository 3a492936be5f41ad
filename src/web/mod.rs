//! What the page calls, as five WebAssembly modules that it loads apart. This folder has what is
//! the same for all games, and each game adds its own. They only convert.

#[cfg(feature = "web-arcade")]
mod arcade;
#[cfg(feature = "web-sol")]
pub mod direct;
#[cfg(any(feature = "web-arcade", feature = "web-jobs"))]
pub mod job;
#[cfg(any(feature = "web-arcade", feature = "web-study"))]
pub mod json;
#[cfg(feature = "web-study")]
mod study;

use wasm_bindgen::prelude::*;

/// An error is thrown in the page, with its message.
pub type JsResult<T> = Result<T, JsError>;

#[wasm_bindgen(typescript_custom_section)]
const VEC2: &str = "export interface Vec2 { x: number; y: number }";

#[wasm_bindgen(start)]
fn report_panics() {
    std::panic::set_hook(Box::new(|panic| web_sys::console::error_1(&panic.to_string().into())));
}

#[cfg(feature = "web-sol")]
#[wasm_bindgen(js_name = freshSeed)]
pub fn fresh_seed() -> JsResult<u32> {
    crate::entropy::fresh_seed().map_err(|error| JsError::new(&error.to_string()))
}
