//! Measures how fast the visitor's device simulates.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::games::sol::benchmark::{Benchmark, PlayerSpeeds, RunTimings, Speeds};
use crate::games::sol::lanes::Width;
use crate::web::JsResult;
use crate::web::direct::to_js;

/// Sol's benchmark. Each call blocks for seconds, so it is for a worker of its own.
#[wasm_bindgen]
pub struct DeviceBenchmark(Benchmark);

#[wasm_bindgen]
impl DeviceBenchmark {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self(Benchmark::prepare())
    }

    pub fn kernels(&self) -> JsResult<Vec<Ts<Speeds>>> {
        self.0.time_kernels(&[Width::widest()], &clock).iter().map(to_js).collect()
    }

    pub fn players(&self) -> JsResult<Ts<PlayerSpeeds>> {
        to_js(&self.0.time_players(Width::widest(), &clock))
    }

    pub fn runs(&self) -> JsResult<Ts<RunTimings>> {
        to_js(&self.0.time_runs(&clock))
    }
}

fn clock() -> f64 {
    js_sys::Date::now() / 1000.0
}
