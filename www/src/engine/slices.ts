/** Advances a Rust job a slice at a time, so that it can be paused or stopped at a `yield`. */

import type { Job, JobUpdate } from "../../wasm/jobs/solarium";

const SLICE_MILLISECONDS = 60;

export function* slices<Value>(job: Job<Value>): Generator<JobUpdate<Value>> {
  try {
    let update: JobUpdate<Value>;
    do {
      update = job.advance(SLICE_MILLISECONDS);
      yield update;
    } while (!update.finished);
  } finally {
    job.free();
  }
}
