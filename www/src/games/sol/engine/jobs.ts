/** The slow work of Sol, which runs on its own engine's worker. */

import {
  Auditing,
  Balancing,
  DeviceBenchmark,
  Charting,
  Evolution,
  Rostering,
  type RunTimings,
  type NoveltySettings,
  type Speeds,
  Surveying,
  type SurveyUpdate,
} from "../../../../wasm/sol/solarium";
import { slices } from "../../../engine/slices";

export interface Measured {
  kernels: Speeds[];
  runs?: RunTimings;
}

export const jobs = {
  evolve: (run: { settings: NoveltySettings; seed: bigint; founders: string[]; checkpoint?: string }) =>
    slices(new Evolution(run.settings, run.seed, run.founders, run.checkpoint)),
  atlas: (checkpoint: string) => slices(new Charting(checkpoint)),
  roster: (task: { checkpoint: string; size: number }) =>
    slices(new Rostering(task.checkpoint, task.size)),
  audit: (task: { code: string; settings: string }) =>
    slices(new Auditing(task.code, task.settings)),
  balance: (task: { code: string; locked: string[]; seed: number }) =>
    slices(new Balancing(task.code, task.locked, task.seed)),

  /** It gives a rough answer at once, and then a sure one. */
  *survey(code: string): Generator<SurveyUpdate> {
    for (const repeats of [25, 500]) yield* slices(new Surveying(code, repeats));
  },

  *benchmark(_: undefined): Generator<Measured> {
    const benchmark = new DeviceBenchmark();
    try {
      const kernels = benchmark.kernels();
      yield { kernels };
      yield { kernels, runs: benchmark.runs() };
    } finally {
      benchmark.free();
    }
  },
};
