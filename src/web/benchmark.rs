use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::to_js;
use crate::games::sol::benchmark::{TimedRun, Timing};
use crate::games::sol::measure::Engine;

/// In nanoseconds a tick, on one thread.
#[derive(Serialize, Tsify)]
pub struct KernelSpeed {
    workload: &'static str,
    lanes: f64,
    plain: f64,
}

/// Times a default run when it is made, and then the kernel on that run's characters. Each call
/// blocks for seconds, so it is for a worker.
#[wasm_bindgen]
pub struct Benchmark(TimedRun);

#[wasm_bindgen]
impl Benchmark {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self(TimedRun::default_run(Engine::fastest(), &clock))
    }

    pub fn run(&self) -> Result<Ts<Timing>, JsError> {
        to_js(&self.0.timing)
    }

    /// The speed on the workload at `index`, if there is one.
    pub fn kernel(&self, index: usize) -> Result<Option<Ts<KernelSpeed>>, JsError> {
        let workloads = self.0.workloads();
        let speed = workloads.get(index).map(|workload| KernelSpeed {
            workload: workload.name,
            lanes: workload.time_lanes(one_thread(), &clock).nanoseconds_per_tick(),
            plain: workload.time_plain(&clock).nanoseconds_per_tick(),
        });
        speed.as_ref().map(to_js).transpose()
    }

    /// The kernel alone, on every character that the run measured.
    #[wasm_bindgen(js_name = runKernel)]
    pub fn run_kernel(&self) -> Result<Ts<Timing>, JsError> {
        to_js(&self.0.measured.time_lanes(one_thread(), &clock))
    }
}

fn one_thread() -> Engine {
    Engine { threads: 1, ..Engine::fastest() }
}

fn clock() -> f64 {
    js_sys::Date::now() / 1000.0
}
