/** How each simulated metric relates to what people enjoyed. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { LoadingNote, useLoading } from "../../shell/loading";
import { type Correlation, correlation, type Results, type Study } from "../core";
import { kitOf } from "../games";
import type { Readings } from "../kit";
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

function relate({ items }: Enjoyment, readings: Map<string, Readings>): [string, Correlation][] {
  const metrics = [...new Set([...readings.values()].flatMap((each) => [...each.keys()]))];
  return metrics.flatMap((metric): [string, Correlation][] => {
    const found = correlation(
      items.flatMap(({ item, set, value }): [number, [number, number]][] => {
        const reading = readings.get(item)?.get(metric);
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
  const readings = useLoading(
    async (ending) => {
      const all = new Map<string, Readings>();
      for (const { id, content } of wanted ? study.items : []) {
        ending.throwIfAborted();
        all.set(id, await kitOf(content).measure(content));
      }
      return all;
    },
    [study.items.map(({ content }) => content).join(), wanted],
  );
  const enjoyment = enjoyments[chosen];
  if (!enjoyment) return null;
  const measured = readings.value?.size ? readings.value : undefined;
  const related = measured ? relate(enjoyment, measured) : [];
  return (
    <section class="panel" aria-label="Metrics">
      <h2>Do the simulated metrics predict it?</h2>
      <p class="aside">
        Each dot is an item: its metric in simulated play across, and what people made of it upward.
        With few items and many metrics, some will correlate by chance.
      </p>
      {enjoyments.length > 1 && (
        <select
          aria-label="Enjoyment"
          value={chosen}
          onChange={({ currentTarget }) => setChosen(Number(currentTarget.value))}
        >
          {enjoyments.map(({ label }, index) => (
            <option key={index} value={index}>
              {label}
            </option>
          ))}
        </select>
      )}
      <LoadingNote of={{ ...readings, value: measured }} />
      {measured && related.length === 0 && (
        <p>That takes at least three items that were judged differently.</p>
      )}
      <Correlations all={related} />
    </section>
  );
}
