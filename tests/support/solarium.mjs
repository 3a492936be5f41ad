// The real binary, as a server and as a command.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { binary } from "./setup.mjs";

export async function startServer() {
  const child = spawn(binary(), ["serve", "--port", "0"], { stdio: ["ignore", "pipe", "inherit"] });
  const [url] = await once(createInterface(child.stdout), "line");
  return { url, stop: () => child.kill() };
}

/** The JSON objects that a command prints. */
export function solarium(...args) {
  const output = execFileSync(binary(), [...args, "--json"], { encoding: "utf8" });
  return output.trim().split("\n").map(JSON.parse);
}
