//! Runs a search that fills a map for the page, and reports its map now and then.

use wasm_bindgen::JsValue;

use crate::games::sol::map_run::{MapRun, MapSearch};
use crate::games::sol::measure::Engine;
use crate::web::JsResult;
use crate::web::job::JobHandle;

/// `update` is told whether to add a snapshot: at the end, and after an interval with a new round.
pub fn start<S: MapSearch + 'static>(
    (config, archive): (S, S::Archive),
    interval_ms: f64,
    update: impl Fn(&MapRun<S>, bool) -> JsResult<JsValue> + 'static,
) -> JobHandle {
    let mut last = (S::played(&archive), 0.0);
    JobHandle::new(MapRun::new(config, archive, Engine::fastest()), move |run, result| {
        let (played, now) = (S::played(&run.archive), js_sys::Date::now());
        let is_due = result.is_some() || played != last.0 && (now - last.1).abs() >= interval_ms;
        if is_due {
            last = (played, now);
        }
        update(run, is_due)
    })
}
