import { Engine, SHARED_MIB } from "../engine/engine";
import { rustModule } from "./core";
import type { jobs } from "./jobs";

export const engine = new Engine<typeof jobs>({
  newWorker: () => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }),
  module: () => rustModule,
  sharedMib: SHARED_MIB.arcade,
});
