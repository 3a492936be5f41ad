/** The Rust side of the games beside Sol, which is fetched when a view first needs it. */

import init, { readWaveRules, type WaveRules } from "../../wasm/arcade/solarium";
import wasmUrl from "../../wasm/arcade/solarium_bg.wasm?url";
import { compile } from "../engine/compile";
import "../styles/rulesets.css";
import "../styles/vgdl.css";
import "../styles/waves.css";

export * from "../../wasm/arcade/solarium";

/** Set before any such view is rendered. */
export let waveRules: WaveRules;
export let compiled: WebAssembly.Module;

let loading: Promise<void> | undefined;

async function load(): Promise<void> {
  compiled = await compile(wasmUrl);
  await init({ module_or_path: compiled });
  waveRules = readWaveRules();
}

export function loadArcadeCore(): Promise<void> {
  loading ??= load();
  return loading;
}
