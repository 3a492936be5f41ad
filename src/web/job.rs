//! Any [`Job`], for a worker to advance on its pool of threads.

use js_sys::{Date, Object, Reflect};
use wasm_bindgen::prelude::*;
// Exported from here as `initThreadPool`.
use wasm_bindgen_rayon as _;

use super::JsResult;
use crate::game::{Job, KeepGoing};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = "
/** What a job reports after a slice of work. `done` is the share that is done, from 0 to 1. */
export interface JobUpdate<Value> { value: Value; done: number; finished: boolean }
export interface Job<Value> { advance(milliseconds: number): JobUpdate<Value>; free(): void }";

type Slice = dyn FnMut(KeepGoing) -> JsResult<(JsValue, f64, bool)>;

/// A job as the page holds it. Return it with `unchecked_return_type` set to `Job<Value>`.
#[wasm_bindgen]
pub struct JobHandle(Box<Slice>);

impl JobHandle {
    /// After each slice, `report` makes the update's value from the job and its result, if any.
    pub fn new<J: Job + 'static>(
        mut job: J,
        mut report: impl FnMut(&mut J, Option<J::Output>) -> JsResult<JsValue> + 'static,
    ) -> Self {
        Self(Box::new(move |keep_going| {
            let output = job.advance(keep_going);
            let finished = output.is_some();
            Ok((report(&mut job, output)?, job.done(), finished))
        }))
    }
}

#[wasm_bindgen]
impl JobHandle {
    /// Works for about this long. It blocks, so only a worker may call it.
    pub fn advance(&mut self, milliseconds: f64) -> JsResult<Object> {
        // Workers' `performance` clocks start at different moments, but their dates agree.
        let start = Date::now();
        let (value, done, finished) =
            self.0(&|| (0.0..milliseconds).contains(&(Date::now() - start)))?;
        let update = Object::new();
        let fields = [("value", value), ("done", done.into()), ("finished", finished.into())];
        for (key, value) in fields {
            let _ = Reflect::set(&update, &key.into(), &value);
        }
        Ok(update)
    }
}

#[wasm_bindgen(js_name = threadCount)]
pub fn thread_count() -> usize {
    rayon::current_num_threads()
}
