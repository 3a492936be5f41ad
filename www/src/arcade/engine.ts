/** The one engine that runs the jobs of all the games in the arcade module. */

import { Engine, type JobRunner, SHARED_MIB } from "../engine/engine";
import type { Jobs } from "../engine/protocol";
import { rustModule } from "./core";

const arcadeEngine = new Engine<Jobs>({
  newWorker: () => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }),
  module: () => rustModule,
  sharedMib: SHARED_MIB.arcade,
});

/** Starts the jobs in `games/FOLDER/jobs.ts`, which `Own` is the type of. */
export function arcadeJobs<Own extends Jobs>(folder: string): JobRunner<Own> {
  return {
    pool: arcadeEngine.pool,
    start: (name, input, listener) => arcadeEngine.start(`${folder}/${name}`, input, listener),
  };
}
