import { compiled } from "../../core";
import { Engine } from "../../engine/engine";
import type { jobs } from "./jobs";

export function newEngine(): Engine<typeof jobs> {
  const newWorker = (): Worker =>
    new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  return new Engine(newWorker, () => compiled);
}

export const engine = newEngine();
