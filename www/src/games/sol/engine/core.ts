/**
 * The module `jobs`, on the page's own thread. It has what a match does not need, such as runs and
 * the searches' checkpoints, and is fetched when a view first needs it.
 */

import { signal } from "@preact/signals";
import init from "../../../../wasm/jobs/solarium";
import wasmUrl from "../../../../wasm/jobs/solarium_bg.wasm?url";
import { initOptions, RustModule } from "../../../engine/rust-module";
import { onceItWorks } from "../../../shell/functions";

export * from "../../../../wasm/jobs/solarium";

/** Its workers share this download. */
export const loadModule = onceItWorks(() => RustModule.load(wasmUrl));

export const hasJobsCore = signal(false);

export const loadJobsCore = onceItWorks(async () => {
  await init(initOptions((await loadModule()).unshared));
  hasJobsCore.value = true;
});
