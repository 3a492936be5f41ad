/** What studies ask of the simulator. */

import { effect } from "@preact/signals";
import { catalogue, freshSeed, type Metrics } from "../../../core";
import { runJob } from "../../../engine/engine";
import type { Playable, Specimen } from "../../../study/core";
import type { Measurements } from "../../../study/plugin";
import { METRICS } from "../characters/criteria";
import { engine } from "../engine/engine";
import { PublishedRun } from "../evolve/run";

const measured = new Map<Playable, Measurements>();

export async function measure(playable: Playable): Promise<Measurements> {
  const known = measured.get(playable);
  if (known) return known;
  const findings = (await runJob(engine, "survey", playable)).at(-1)?.findings;
  if (!findings) return new Map();
  const { metrics, feasibility } = findings.verdict.measurement;
  const figures: Measurements = new Map([["Feasibility", feasibility]]);
  for (const [key, label] of Object.entries(METRICS))
    figures.set(label, metrics[key as keyof Metrics]);
  measured.set(playable, figures);
  return figures;
}

export function specimensOf(run: PublishedRun): Specimen[] {
  const members = run.population.value?.members ?? [];
  const feasible = members.filter(({ verdict }) => verdict.measurement.feasible);
  return [...feasible, ...run.graded.values()].map(({ card, verdict }) => ({
    playable: card.code,
    feasibility: verdict.measurement.feasibility,
  }));
}

/** A default run of its own, which leaves the visitor's alone. */
export function evolveSpecimens(onProgress: (share: number) => void): Promise<Specimen[]> {
  const run = new PublishedRun(catalogue.defaultSettings, BigInt(freshSeed()), []);
  run.resume();
  let stopWatching = (): void => {};
  return new Promise<Specimen[]>((resolve, reject) => {
    stopWatching = effect(() => {
      onProgress(run.done);
      if (run.status.value === "finished") resolve(specimensOf(run));
      if (run.status.value === "failed") reject(new Error(run.failure));
    });
  }).finally(stopWatching);
}
