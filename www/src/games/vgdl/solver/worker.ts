/** A worker that runs clingo on each problem that it is sent. */

import type { SolverInput } from "../../../../wasm/arcade/solarium";
import { causeOf } from "../../../engine/errors";
import { solve } from "./solve";

export interface Request {
  module: WebAssembly.Module;
  problem: SolverInput;
}
export type Reply = { outputs: string[] } | { failure: string };

self.onmessage = ({ data: { module, problem } }: MessageEvent<Request>): void => {
  solve(module, problem).then(
    (outputs) => postMessage({ outputs } satisfies Reply),
    (error: unknown) =>
      postMessage({ failure: `the solver stopped: ${causeOf(error)}` } satisfies Reply),
  );
};
