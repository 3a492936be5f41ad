/** The Rust core on the page's own thread. Heavy work goes to `engine/` instead. */

import init, { type Catalogue, catalogue as readCatalogue } from "../wasm/sol/solarium";
import wasmUrl from "../wasm/sol/solarium_bg.wasm?url";

export * from "../wasm/sol/solarium";

/** Set before anything is rendered. */
export let catalogue: Catalogue;
/** Workers instantiate this instead of fetching and compiling it again. */
export let compiled: WebAssembly.Module;

export async function loadCore(): Promise<void> {
  const response = await fetch(wasmUrl);
  if (!response.ok) throw new Error(`the download failed with status ${response.status}`);
  compiled = await WebAssembly.compile(await response.arrayBuffer());
  await init({ module_or_path: compiled });
  catalogue = readCatalogue();
}
