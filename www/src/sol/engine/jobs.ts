/** What Sol's engine can be asked to do. */

import {
  type AtlasUpdate,
  Auditing,
  type AuditUpdate,
  type BalanceUpdate,
  Balancing,
  Benchmarking,
  Charting,
  Evolution,
  Rostering,
  type RosterUpdate,
  type RunTimings,
  type Settings,
  type Speeds,
  Surveying,
  type SurveyUpdate,
  type Update,
} from "../../../wasm/sol/solarium";
import { slices } from "../../engine/slices";

export interface Measured {
  kernels: Speeds[];
  runs?: RunTimings;
}

export const jobs = {
  evolve(run: {
    settings: Settings;
    seed: bigint;
    founders: string[];
    checkpoint?: string;
  }): Generator<Update> {
    return slices(new Evolution(run.settings, run.seed, run.founders, run.checkpoint));
  },

  atlas(checkpoint: string): Generator<AtlasUpdate> {
    return slices(new Charting(checkpoint));
  },

  roster(task: { checkpoint: string; size: number }): Generator<RosterUpdate> {
    return slices(new Rostering(task.checkpoint, task.size));
  },

  audit(task: { code: string; settings: string }): Generator<AuditUpdate> {
    return slices(new Auditing(task.code, task.settings));
  },

  /** A rough answer at once, and then a sure one. */
  *survey(code: string): Generator<SurveyUpdate> {
    for (const repeats of [25, 500]) yield* slices(new Surveying(code, repeats));
  },

  balance(task: { code: string; locked: string[]; seed: number }): Generator<BalanceUpdate> {
    return slices(new Balancing(task.code, task.locked, task.seed));
  },

  *benchmark(_: undefined): Generator<Measured> {
    const benchmark = new Benchmarking();
    try {
      const kernels = benchmark.kernels();
      yield { kernels };
      yield { kernels, runs: benchmark.runs() };
    } finally {
      benchmark.free();
    }
  },
};
