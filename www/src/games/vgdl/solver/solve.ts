/** Runs clingo, in the page's workers and for the command line alike. */

import start from "clingo-core";
import type { SolverInput } from "../../../../wasm/arcade/solarium";

/** clingo's exit codes for running out of memory, an internal error, and bad input. */
const FAILURES = [33, 65, 128];

/** Returns clingo's output for each of the arguments, up to the first that has no answer. */
export async function solve(module: WebAssembly.Module, problem: SolverInput): Promise<string[]> {
  let [printed, errors] = ["", ""];
  // Each call gets a new instance, so that no answer depends on what was solved before.
  const clingo = await start({
    print: (line) => {
      printed += line;
    },
    printErr: (line) => {
      errors += `${line} `;
    },
    instantiateWasm: (imports, receive) =>
      receive(new WebAssembly.Instance(module, imports), module),
  });
  const outputs: string[] = [];
  for (const options of problem.arguments) {
    printed = "";
    const status = clingo.ccall("run", "number", ["string", "string"], [problem.program, options]);
    if (FAILURES.includes(status)) throw new Error(`clingo failed: ${errors.slice(0, 500)}`);
    outputs.push(printed);
    if (!printed.includes('"Witnesses"')) break;
  }
  return outputs;
}
