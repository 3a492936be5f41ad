/** The Rust side of studies and rankings, which is fetched when a view first needs it. */

import init, { readLimits, type StudyLimits } from "../../wasm/study/solarium";
import wasmUrl from "../../wasm/study/solarium_bg.wasm?url";
import { initOptions, RustModule } from "../engine/rust-module";
import { once } from "../shell/functions";
import "../styles/studies/taking.css";
import "../styles/studies/designing.css";
import "../styles/studies/results.css";

export * from "../../wasm/study/solarium";

/** The limits are set before any view of studies or rankings is rendered. */
export let limits: StudyLimits;

export const loadStudyCore = once(async () => {
  await init(initOptions((await RustModule.load(wasmUrl)).unshared));
  limits = readLimits();
});
