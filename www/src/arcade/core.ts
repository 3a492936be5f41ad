/** The Rust side of the games beside Sol, which is fetched when a view first needs it. */

import init, { readWaveRules, type WaveRules } from "../../wasm/arcade/solarium";
import wasmUrl from "../../wasm/arcade/solarium_bg.wasm?url";
import { initOptions, RustModule } from "../engine/rust-module";
import "../styles/rulesets.css";
import "../styles/vgdl.css";
import "../styles/waves.css";

export * from "../../wasm/arcade/solarium";

/** Set before any such view is rendered. */
export let waveRules: WaveRules;
export let rustModule: RustModule;

let loading: Promise<void> | undefined;

async function load(): Promise<void> {
  rustModule = await RustModule.load(wasmUrl);
  await init(initOptions(rustModule.unshared));
  waveRules = readWaveRules();
}

export function loadArcadeCore(): Promise<void> {
  loading ??= load();
  return loading;
}
