/** Runs clingo, in the page's workers and for the command line alike. */

import start from "clingo-core";
import type { SolverInput } from "../../../../wasm/arcade/solarium";

/** Out of memory, an internal error, and bad input. */
const FAILURES = [33, 65, 128];

/** What it printed for each of the arguments, up to the first that has no answer. */
export async function solve(module: WebAssembly.Module, problem: SolverInput): Promise<string[]> {
  let [printed, complaints] = ["", ""];
  // A new instance each time, so that no answer can depend on what this worker solved before.
  const clingo = await start({
    print: (line) => {
      printed += line;
    },
    printErr: (line) => {
      complaints += `${line} `;
    },
    instantiateWasm: (imports, receive) =>
      receive(new WebAssembly.Instance(module, imports), module),
  });
  const outputs: string[] = [];
  for (const options of problem.arguments) {
    printed = "";
    const status = clingo.ccall("run", "number", ["string", "string"], [problem.program, options]);
    if (FAILURES.includes(status)) throw new Error(`clingo failed: ${complaints.slice(0, 500)}`);
    outputs.push(printed);
    if (!printed.includes('"Witnesses"')) break;
  }
  return outputs;
}
