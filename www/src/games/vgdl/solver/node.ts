/** The command line's solver. Its argument is clingo's file, and it answers each line with a line. */

import { solve } from "./solve";

/** The little of Node.js that this needs. Its whole types would leak into the page's code. */
declare const process: { argv: string[]; stdin: unknown; exit(status: number): never };
declare function require(name: "node:fs"): { readFileSync(path?: string): BufferSource };
declare function require(name: "node:readline"): {
  createInterface(options: { input: unknown }): AsyncIterable<string>;
};

async function main(): Promise<void> {
  const module = await WebAssembly.compile(require("node:fs").readFileSync(process.argv[2]));
  for await (const line of require("node:readline").createInterface({ input: process.stdin }))
    console.log(JSON.stringify(await solve(module, JSON.parse(line))));
}

// Left to itself, Node.js would bury the message in a line of this script and a stack trace.
main().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
});
