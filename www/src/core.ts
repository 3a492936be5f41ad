/** The Rust core on the page's own thread. Heavy work goes to `sol/engine/` instead. */

import init, { type Catalogue, catalogue as readCatalogue } from "../wasm/sol/solarium";
import wasmUrl from "../wasm/sol/solarium_bg.wasm?url";
import { compile } from "./engine/compile";

export * from "../wasm/sol/solarium";

/** Set before anything is rendered. */
export let catalogue: Catalogue;
export let compiled: WebAssembly.Module;

export async function loadCore(): Promise<void> {
  compiled = await compile(wasmUrl);
  await init({ module_or_path: compiled });
  catalogue = readCatalogue();
}
