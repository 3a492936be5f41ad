/** How each simulated metric relates to what people enjoyed. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Select } from "../../shell/fields";
import { LoadingNote, useLoading } from "../../shell/loading";
import { type Correlation, correlation, type Interval, type Results, type Study } from "../core";
import type { Measurements } from "../plugin";
import { pluginOf } from "../plugins";
import { Correlations } from "./Replies";

/** One measure of how much each item was enjoyed. */
interface Enjoyment {
  label: string;
  /** Values can be compared only within one component of items that comparisons connect. */
  items: { item: string; component: number; value: number; interval: Interval | null }[];
}

function enjoymentsIn({ analysis, ratings }: Results): Enjoyment[] {
  const strengths = analysis.items.map((item) => ({ ...item, value: item.strength }));
  const rated = ratings.map(({ question, items }) => ({
    label: question.text,
    items: items.map((item) => ({ ...item, component: 0, value: item.mean })),
  }));
  const all = [{ label: "Strength in pairs and rankings", items: strengths }, ...rated];
  return all.filter(({ items }) => items.length > 0);
}

function correlate(
  { items }: Enjoyment,
  measurements: Map<string, Measurements>,
): [string, Correlation][] {
  const metrics = [...new Set([...measurements.values()].flatMap((each) => [...each.keys()]))];
  return metrics.flatMap((metric): [string, Correlation][] => {
    const found = correlation(
      items.flatMap(({ item, component, value }): [number, [number, number]][] => {
        const reading = measurements.get(item)?.get(metric);
        return reading === undefined ? [] : [[component, [reading, value]]];
      }),
    );
    if (!found) return [];
    const isReliable = items.every(({ interval }) => interval !== null);
    return [[metric, isReliable ? found : { ...found, interval: null }]];
  });
}

export function Metrics(props: { results: Results; study: Study }): JSX.Element | null {
  const { results, study } = props;
  const enjoyments = enjoymentsIn(results);
  const [chosen, setChosen] = useState(0);
  const wanted = enjoyments.length > 0;
  const measurements = useLoading(
    async (signal) => {
      const all = new Map<string, Measurements>();
      for (const { id, content } of wanted ? study.items : []) {
        signal.throwIfAborted();
        all.set(id, await pluginOf(content).measure(content));
      }
      return all;
    },
    [study.items.map(({ content }) => content).join(), wanted],
  );
  const enjoyment = enjoyments[chosen];
  if (!enjoyment) return null;
  const measured = measurements.value?.size ? measurements.value : undefined;
  const related = measured ? correlate(enjoyment, measured) : [];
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
