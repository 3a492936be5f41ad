/** Measures a character in simulated matches, for a study's results to be correlated with. */

import type { Metric } from "../../../core";
import { runJob } from "../../../engine/engine";
import type { Playable } from "../../../study/core";
import type { Measurements } from "../../../study/plugin";
import { METRIC_NAMES } from "../characters/criteria";
import { engine } from "../engine/engine";

const cache = new Map<Playable, Measurements>();

export async function measure(playable: Playable): Promise<Measurements> {
  const known = cache.get(playable);
  if (known) return known;
  const analysis = (await runJob(engine, "analysis", playable)).at(-1)?.value;
  if (!analysis) return new Map();
  const { metrics, feasibility } = analysis.check.measurement;
  const figures: Measurements = new Map([["Feasibility", feasibility]]);
  for (const [key, name] of Object.entries(METRIC_NAMES)) figures.set(name, metrics[key as Metric]);
  cache.set(playable, figures);
  return figures;
}
