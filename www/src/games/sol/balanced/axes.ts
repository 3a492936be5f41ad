/** The balanced search's axes in words. */

import { type Axis, catalogue } from "../../../core";
import { percent } from "../../../shell/format";
import { binsOf, type MapAxis, span } from "../evolve/StyleMap";

interface WordedAxis extends MapAxis {
  title: string;
  /** Completes "It …", given a bin in figures. */
  claim(span: string, bin: number): string;
  format?(edge: number): string;
}

export const AXES: Record<Axis, WordedAxis> = {
  range: {
    title: "Range",
    words: ["point-blank", "close", "mid-range", "long-range"],
    ends: "close → far",
    claim: (span) => `hits from ${span} units away`,
  },
  weight: {
    title: "Weight of its hits",
    words: ["light", "solid", "heavy"],
    ends: "light → heavy",
    claim: (span) => `knocks back with a force of ${span}`,
  },
  speed: {
    title: "Speed on foot",
    words: ["slow", "steady", "quick"],
    ends: "slow → quick",
    claim: (span) => `walks ${span} units a second`,
  },
  mines: {
    title: "Mines",
    words: ["no mines", "a few mines", "many mines"],
    ends: "no mines → many",
    claim: (span) => `leaves ${span} slow shots drifting`,
  },
  tempo: {
    title: "Tempo",
    words: ["patient", "brisk", "frantic"],
    ends: "patient → frantic",
    claim: (span) => `casts ${span} times a minute`,
  },
  roaming: {
    title: "Roaming",
    words: ["holds its ground", "moves about", "roams"],
    ends: "stays → roams",
    claim: (span) => `visits ${span} of the arena`,
    format: percent,
  },
  signature: {
    title: "Signature move",
    words: ["strikes and shots", "dash", "guard", "trap"],
    ends: "shots, dash, guard, trap",
    claim: (_, bin) => `relies on ${["strikes and shots", "a dash", "a guard", "a trap"][bin]}`,
  },
};

export const worded = (axes: Axis[]): MapAxis[] => axes.map((axis) => AXES[axis]);

export function styleInFigures(cell: number, axes: Axis[]): string {
  const [bins, edges] = [binsOf(cell, worded(axes)), new Map(catalogue.axes)];
  const claims = axes.map((axis, index) =>
    AXES[axis].claim(span(edges.get(axis) ?? [], bins[index], AXES[axis].format), bins[index] ?? 0),
  );
  return `It ${claims.slice(0, -1).join(", ")} and ${claims.at(-1)}.`;
}
