use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::to_js;
use crate::games::sol::benchmark::{Speeds, TimedRun, Timing};
use crate::games::sol::lanes::Width;

/// Times a default run when it is made, and then the kernel on that run's characters. Each call
/// blocks for seconds, so it is for a worker.
#[wasm_bindgen]
pub struct Benchmark(TimedRun);

#[wasm_bindgen]
impl Benchmark {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self(TimedRun::default_run(&clock))
    }

    pub fn run(&self) -> Result<Ts<Timing>, JsError> {
        to_js(&self.0.timing)
    }

    /// The speed on the workload at `index`, if there is one.
    pub fn kernel(&self, index: usize) -> Result<Option<Ts<Speeds>>, JsError> {
        let workloads = self.0.workloads();
        let speed = workloads.get(index).map(|workload| workload.race(&[Width::widest()], &clock));
        speed.as_ref().map(to_js).transpose()
    }

    /// The kernel alone, on every character that the run measured.
    #[wasm_bindgen(js_name = runKernel)]
    pub fn run_kernel(&self) -> Result<Ts<Timing>, JsError> {
        to_js(&self.0.measured.time_lanes(&clock))
    }
}

fn clock() -> f64 {
    js_sys::Date::now() / 1000.0
}
