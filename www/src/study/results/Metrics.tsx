/** How each simulated metric relates to what people enjoyed. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Select } from "../../shell/fields";
import { LoadingNote, useLoading } from "../../shell/loading";
import { type Correlation, correlation, type Results, type Study } from "../core";
import type { Measurements } from "../plugin";
import { pluginOf } from "../plugins";
import { Correlations } from "./Replies";

interface Enjoyment {
  label: string;
  /** Values compare only within a set. */
  items: { item: string; set: number; value: number; sure: boolean }[];
}

function enjoymentsIn({ analysis, ratings }: Results): Enjoyment[] {
  const strengths = analysis.items.map(({ item, component, strength, interval }) => ({
    item,
    set: component,
    value: strength,
    sure: interval !== null,
  }));
  const rated = ratings.map(({ question, items }) => ({
    label: question.text,
    items: items.map(({ item, mean, interval }) => ({
      item,
      set: 0,
      value: mean,
      sure: interval !== null,
    })),
  }));
  return [{ label: "Strength in pairs and rankings", items: strengths }, ...rated].filter(
    ({ items }) => items.length > 0,
  );
}

function relate(
  { items }: Enjoyment,
  measurements: Map<string, Measurements>,
): [string, Correlation][] {
  const metrics = [...new Set([...measurements.values()].flatMap((each) => [...each.keys()]))];
  return metrics.flatMap((metric): [string, Correlation][] => {
    const found = correlation(
      items.flatMap(({ item, set, value }): [number, [number, number]][] => {
        const reading = measurements.get(item)?.get(metric);
        return reading === undefined ? [] : [[set, [reading, value]]];
      }),
    );
    return found
      ? [[metric, items.every(({ sure }) => sure) ? found : { ...found, interval: null }]]
      : [];
  });
}

export function Metrics({
  results,
  study,
}: {
  results: Results;
  study: Study;
}): JSX.Element | null {
  const enjoyments = enjoymentsIn(results);
  const [chosen, setChosen] = useState(0);
  const wanted = enjoyments.length > 0;
  const measurements = useLoading(
    async (ending) => {
      const all = new Map<string, Measurements>();
      for (const { id, content } of wanted ? study.items : []) {
        ending.throwIfAborted();
        all.set(id, await pluginOf(content).measure(content));
      }
      return all;
    },
    [study.items.map(({ content }) => content).join(), wanted],
  );
  const enjoyment = enjoyments[chosen];
  if (!enjoyment) return null;
  const measured = measurements.value?.size ? measurements.value : undefined;
  const related = measured ? relate(enjoyment, measured) : [];
  return (
    <section class="panel" aria-label="Metrics">
      <h2>Do the simulated metrics predict it?</h2>
      <p class="aside">
        Each dot is an item: its metric in simulated play across, and what people made of it upward.
        With few items and many metrics, some will correlate by chance.
      </p>
      {enjoyments.length > 1 && (
        <Select
          aria-label="Enjoyment"
          options={enjoyments.map(({ label }, index) => [index, label])}
          value={chosen}
          onChange={(index) => setChosen(Number(index))}
        />
      )}
      <LoadingNote of={{ ...measurements, value: measured }} />
      {measured && related.length === 0 && (
        <p>That takes at least three items that were judged differently.</p>
      )}
      <Correlations all={related} />
    </section>
  );
}
