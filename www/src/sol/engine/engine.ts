import { compiled } from "../../core";
import { Engine } from "../../engine/engine";
import type { jobs } from "./jobs";

export function newEngine(patienceSeconds?: number): Engine<typeof jobs> {
  const newWorker = (): Worker =>
    new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  return new Engine(newWorker, () => compiled, patienceSeconds);
}

export const engine = newEngine();
