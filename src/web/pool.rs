//! What the modules that work on a pool of threads have in common.

use wasm_bindgen::prelude::*;
// Exported from here as `initThreadPool`.
use wasm_bindgen_rayon as _;

#[wasm_bindgen(js_name = threadCount)]
pub fn thread_count() -> usize {
    rayon::current_num_threads()
}

/// Says to keep going for `milliseconds`. Workers' `performance` clocks start at different
/// moments, but their dates agree.
pub fn for_the_next(milliseconds: f64) -> impl Fn() -> bool + Sync {
    let start = js_sys::Date::now();
    move || (0.0..milliseconds).contains(&(js_sys::Date::now() - start))
}
