/** What studies ask of the simulator. */

import { effect } from "@preact/signals";
import { catalogue, freshSeed, type Metrics } from "../../core";
import type { Playable, Specimen } from "../../study/core";
import type { Readings } from "../../study/kit";
import { METRICS } from "../characters/criteria";
import { engine } from "../engine/engine";
import { Run } from "../evolve/run";

const measured = new Map<Playable, Promise<Readings>>();

export function measure(playable: Playable): Promise<Readings> {
  const readings =
    measured.get(playable) ??
    new Promise<Readings>((resolve, reject) => {
      const latest: Readings = new Map();
      engine.start("survey", playable, {
        output: ({ findings }) => {
          if (!findings) return;
          const { metrics, feasibility } = findings.verdict.measurement;
          latest.set("Feasibility", feasibility);
          for (const [key, label] of Object.entries(METRICS))
            latest.set(label, metrics[key as keyof Metrics]);
        },
        done: () => resolve(latest),
        failed: (message) => {
          measured.delete(playable);
          reject(new Error(message));
        },
      });
    });
  measured.set(playable, readings);
  return readings;
}

export function specimensOf(run: Run): Specimen[] {
  const members = run.population.value?.members ?? [];
  const feasible = members.filter(({ verdict }) => verdict.measurement.feasible);
  return [...feasible, ...run.graded.values()].map(({ card, verdict }) => ({
    playable: card.code,
    feasibility: verdict.measurement.feasibility,
  }));
}

/** A default run of its own, which leaves the visitor's alone. */
export function evolveSpecimens(onProgress: (share: number) => void): Promise<Specimen[]> {
  const run = new Run(catalogue.defaultSettings, BigInt(freshSeed()), []);
  run.resume();
  let stopWatching = (): void => {};
  return new Promise<Specimen[]>((resolve, reject) => {
    stopWatching = effect(() => {
      onProgress(run.progress.value.games / run.totalGames);
      if (run.status.value === "finished") resolve(specimensOf(run));
      if (run.status.value === "failed") reject(new Error(run.failure));
    });
  }).finally(stopWatching);
}
