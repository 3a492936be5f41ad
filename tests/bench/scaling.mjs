// Measures the time and peak memory of a default run, and of one with ten times the matches.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { binary } from "../support/setup.mjs";

/** Linux keeps a process's peak; elsewhere the figure is NaN. */
export function peakMegabytes(pid) {
  try {
    return Number(readFileSync(`/proc/${pid}/status`, "utf8").match(/VmHWM:\s+(\d+)/)[1]) / 1000;
  } catch {
    return Number.NaN;
  }
}

async function evolve(repeats) {
  const out = mkdtempSync(join(tmpdir(), "solarium-"));
  const started = performance.now();
  const child = spawn(binary(), [
    "evolve",
    "--out",
    out,
    "--seed=1",
    `--repeats=${repeats}`,
    "--json",
  ]);
  let megabytes = Number.NaN;
  const watching = setInterval(() => {
    megabytes = peakMegabytes(child.pid) || megabytes;
  }, 50);
  const [output] = await once(child.stdout, "data");
  const seconds = (performance.now() - started) / 1000;
  clearInterval(watching);
  rmSync(out, { recursive: true });
  return { seconds, megabytes, ticks: JSON.parse(output).ticks };
}

export async function scaling() {
  const [one, ten] = [await evolve("10"), await evolve("100")];
  return {
    megabytes: one.megabytes,
    // The two runs breed different characters, whose matches differ in length.
    time: (10 * (ten.seconds / ten.ticks)) / (one.seconds / one.ticks),
    memory: ten.megabytes / one.megabytes,
  };
}
