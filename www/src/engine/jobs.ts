/** The engine's jobs. Each works for a slice at a time, and can be paused or stopped at a `yield`. */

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
} from "../../wasm/sol/solarium";

const SLICE_MILLISECONDS = 60;

interface Sliced<Output> {
  advance(milliseconds: number): Output;
  free(): void;
}

function* slices<Output extends { finished: boolean }>(work: Sliced<Output>): Generator<Output> {
  try {
    let output: Output;
    do {
      output = work.advance(SLICE_MILLISECONDS);
      yield output;
    } while (!output.finished);
  } finally {
    work.free();
  }
}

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
