/** The page's handle on Sol's jobs, which have a worker and a pool of their own. */

import wasmUrl from "../../../../wasm/jobs/solarium_bg.wasm?url";
import { Engine, SHARED_MIB } from "../../../engine/engine";
import { RustModule } from "../../../engine/rust-module";
import type { jobs } from "./jobs";

let download: Promise<RustModule> | undefined;

/** The searches are not in the first download. After a failure, the next job tries again. */
function loadModule(): Promise<RustModule> {
  download ??= RustModule.load(wasmUrl).catch((error: unknown) => {
    download = undefined;
    throw error;
  });
  return download;
}

export function newEngine(timeoutSeconds?: number): Engine<typeof jobs> {
  return new Engine({
    newWorker: () => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }),
    module: loadModule,
    sharedMib: SHARED_MIB.sol,
    timeoutSeconds,
  });
}

export const engine = newEngine();
