/** The Rust module of all the games but the first. It is fetched when a view first needs it. */

import init, { Playback } from "../../wasm/arcade/solarium";
import wasmUrl from "../../wasm/arcade/solarium_bg.wasm?url";
import { initOptions, RustModule } from "../engine/rust-module";
import { once } from "../shell/functions";
import "../styles/arcade.css";
import "../styles/pad.css";

export * from "../../wasm/arcade/solarium";

/** The compiled module, which is set before any view that needs it is rendered. */
export let rustModule: RustModule;

export const loadArcadeCore = once(async () => {
  rustModule = await RustModule.load(wasmUrl);
  await init(initOptions(rustModule.unshared));
});

/** Opens a replay's link code. Rust gives untyped scenes, so the game names its own type. */
export function openPlayback<Scene>(code: string) {
  return new Playback(code) as Omit<Playback, "seek"> & { seek(tick: number): Scene };
}
