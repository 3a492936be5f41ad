/** The Rust side of studies and rankings, which is fetched when a view first needs it. */

import init, { type Rules, readRules } from "../../wasm/study/solarium";
import wasmUrl from "../../wasm/study/solarium_bg.wasm?url";
import "../styles/studies.css";

export * from "../../wasm/study/solarium";

/** Set before any such view is rendered. */
export let rules: Rules;

let loading: Promise<void> | undefined;

export function loadStudyCore(): Promise<void> {
  loading ??= init({ module_or_path: wasmUrl }).then(() => {
    rules = readRules();
  });
  return loading;
}
