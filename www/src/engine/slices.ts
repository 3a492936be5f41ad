/** Work that is done a slice at a time, so that it can be paused or stopped at a `yield`. */

const SLICE_MILLISECONDS = 60;

interface Sliced<Output> {
  advance(milliseconds: number): Output;
  free(): void;
}

export function* slices<Output extends { finished: boolean }>(
  work: Sliced<Output>,
): Generator<Output> {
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
