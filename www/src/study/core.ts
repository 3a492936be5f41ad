/** The Rust side of studies and rankings, which is fetched when a view first needs it. */

import init, { type Rules, readRules } from "../../wasm/study/solarium";
import wasmUrl from "../../wasm/study/solarium_bg.wasm?url";
import { initOptions, RustModule } from "../engine/rust-module";
import { once } from "../shell/functions";
import "../styles/studies.css";

export * from "../../wasm/study/solarium";

/** Set before any such view is rendered. */
export let rules: Rules;

export const loadStudyCore = once(async () => {
  await init(initOptions((await RustModule.load(wasmUrl)).unshared));
  rules = readRules();
});
