/** The page's handle on Sol's jobs, which have a worker and a pool of their own. */

import { Engine, SHARED_MIB } from "../../../engine/engine";
import { loadModule } from "./core";
import type { jobs } from "./jobs";

export function newEngine(timeoutSeconds?: number): Engine<typeof jobs> {
  return new Engine({
    newWorker: () => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }),
    module: loadModule,
    sharedMib: SHARED_MIB.sol,
    timeoutSeconds,
  });
}

export const engine = newEngine();
