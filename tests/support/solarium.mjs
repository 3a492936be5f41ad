// Runs the real binary, as a server and as a command.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { binary } from "./setup.mjs";

/** Makes a folder that is deleted when this process ends. */
export function scratchFolder() {
  scratchFolder.root ??= mkdtempSync(join(tmpdir(), "solarium-"));
  return mkdtempSync(join(scratchFolder.root, "data-"));
}
process.on(
  "exit",
  () => scratchFolder.root && rmSync(scratchFolder.root, { recursive: true, force: true }),
);

/** Starts `solarium serve`. `prelude` is a line of shell to run first, in the server's process. */
export async function startServer(options = {}) {
  const { data = scratchFolder(), port = 0, flags = [], prelude, executable = binary() } = options;
  const command = [executable, "serve", "--port", String(port), "--data", data, ...flags];
  const [program, ...args] = prelude
    ? ["sh", "-c", `${prelude}; exec "$@"`, "sh", ...command]
    : command;
  const child = spawn(program, args, { stdio: ["ignore", "pipe", "pipe"] });
  const ended = once(child, "close");
  let log = "";
  child.stderr.on("data", (text) => {
    log += text;
  });
  const [url] = await Promise.race([
    once(createInterface(child.stdout), "line"),
    ended.then(() => []),
  ]);
  if (!url) throw new Error(log);
  return {
    url,
    data,
    pid: child.pid,
    secret: readFileSync(join(data, "host-secret"), "utf8").trim(),
    log: () => log,
    stop: (signal) => child.kill(signal) && ended,
  };
}

/** Runs the command with `--json`, and returns the objects that it prints. */
export function solarium(...args) {
  const output = execFileSync(binary(), [...args, "--json"], { encoding: "utf8" });
  return output.trim().split("\n").map(JSON.parse);
}

/** Runs a command that prints a share link, and returns the link's code. */
export const linkCode = (...args) => solarium(...args)[0].url.split("#/s/")[1];
