//! What the page calls, as three modules that it loads apart. Conversions only.

#[cfg(feature = "web-arcade")]
mod arcade;
#[cfg(any(feature = "web-arcade", feature = "web-study"))]
mod json;
#[cfg(any(feature = "web-arcade", feature = "web-sol"))]
mod pool;
#[cfg(feature = "web-sol")]
mod sol;
#[cfg(feature = "web-study")]
mod study;

use wasm_bindgen::prelude::*;

type Outcome<T> = Result<T, JsError>;

#[wasm_bindgen(typescript_custom_section)]
const VEC2: &str = "export interface Vec2 { x: number; y: number }";

#[wasm_bindgen(start)]
fn report_panics() {
    std::panic::set_hook(Box::new(|panic| web_sys::console::error_1(&panic.to_string().into())));
}
