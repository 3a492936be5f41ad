/** The first Rust module, on the page's own thread. It has the first game, and opens share links. */

import init, { type Catalogue, catalogue as readCatalogue } from "../wasm/sol/solarium";
import wasmUrl from "../wasm/sol/solarium_bg.wasm?url";
import { initOptions, RustModule } from "./engine/rust-module";

export * from "../wasm/sol/solarium";

/** These two are set before anything is rendered. */
export let catalogue: Catalogue;
export let rustModule: RustModule;

export async function loadCore(): Promise<void> {
  rustModule = await RustModule.load(wasmUrl);
  await init(initOptions(rustModule.unshared));
  catalogue = readCatalogue();
}
