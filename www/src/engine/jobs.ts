/** The engine's jobs. Each works for a slice at a time, and can be paused or stopped at a `yield`. */

import {
  Benchmark,
  Evolution,
  type Settings,
  type Speeds,
  type Timing,
  type Update,
} from "../../wasm/solarium";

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

export type Measured = { run: Timing } | { kernel: Speeds } | { runKernel: Timing };

export const jobs = {
  evolve({ settings, seed }: { settings: Settings; seed: bigint }): Generator<Update> {
    return slices(new Evolution(settings, seed));
  },

  *benchmark({ kernels }: { kernels: boolean }): Generator<Measured> {
    const benchmark = new Benchmark();
    try {
      yield { run: benchmark.run() };
      if (!kernels) return;
      for (
        let index = 0, kernel = benchmark.kernel(0);
        kernel;
        kernel = benchmark.kernel(++index)
      ) {
        yield { kernel };
      }
      yield { runKernel: benchmark.runKernel() };
    } finally {
      benchmark.free();
    }
  },
};
