import { Engine } from "../engine/engine";
import { compiled } from "./core";
import type { jobs } from "./jobs";

export const engine = new Engine<typeof jobs>(
  () => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }),
  () => compiled,
);
