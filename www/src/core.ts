/** The first Rust module, on the page's own thread. It has the first game, and opens share links. */

import init, { type Catalogue, catalogue as readCatalogue } from "../wasm/sol/solarium";
import wasmUrl from "../wasm/sol/solarium_bg.wasm?url";
import { initOptions, RustModule } from "./engine/rust-module";

// The searches run in workers, so the page needs only the types of their results.
export type {
  Analysis,
  BalancedRoster,
  EvolvedStage,
  JobUpdate,
  NoveltyUpdate,
  Population,
  Review,
  RosterCards,
  StyleEffect,
} from "../wasm/jobs/solarium";
export * from "../wasm/sol/solarium";

/** It is set before anything is rendered. */
export let catalogue: Catalogue;

export async function loadCore(): Promise<void> {
  await init(initOptions((await RustModule.load(wasmUrl)).unshared));
  catalogue = readCatalogue();
}
