/** Puts the metrics and the criteria in plain words. The thresholds come from Rust. */

import { type Criterion, catalogue, type Metric } from "../../../core";
import { percent } from "../../../shell/format";

export const METRIC_NAMES: Record<Metric, string> = {
  characterWon: "Share of matches won",
  gameLength: "Ticks in a match",
  stageCoverage: "Share of the arena visited",
  leastInteractionType: "Share of hits by the least used ability",
  leadChange: "Lead changes",
  nearDeathFrames: "Ticks near the fire",
  hitInteractions: "Hits",
};

interface Wording {
  label: string;
  /** Completes "It …", given the range. */
  demand: (range: string) => string;
  format: (value: number) => string;
}

const WORDINGS: Record<Metric, Wording> = {
  characterWon: {
    label: "Fair",
    demand: (range) => `wins ${range} of its matches`,
    format: percent,
  },
  gameLength: {
    label: "Paced",
    demand: (range) => `has matches that last ${range}`,
    format: (ticks) => `${Math.round(ticks / catalogue.arena.ticksPerSecond)} s`,
  },
  stageCoverage: {
    label: "Roams",
    demand: (range) => `visits ${range} of the arena`,
    format: (share) => percent(share, 1).replace(".0", ""),
  },
  leastInteractionType: {
    label: "Varied",
    demand: (range) => `lands ${range} of its hits with its least used ability`,
    format: (share) => percent(share, 1).replace(".0", ""),
  },
  leadChange: {
    label: "Comebacks",
    demand: (range) => `sees the lead change ${range} times a match`,
    format: (times) => times.toFixed(1).replace(".0", ""),
  },
  nearDeathFrames: {
    label: "Risky",
    demand: (range) => `spends ${range} a match near the fire`,
    format: (ticks) => `${(ticks / catalogue.arena.ticksPerSecond).toFixed(1)} s`,
  },
  hitInteractions: {
    label: "Hits",
    demand: (range) => `lands ${range} hits a match`,
    format: (hits) => hits.toFixed(0),
  },
};

/** A criterion with its wording. Its `demand` has the range filled in. */
export type WordedCriterion = Criterion & Omit<Wording, "demand"> & { demand: string };

export function criteria(all = catalogue.criteria): WordedCriterion[] {
  return all.map((criterion) => {
    const { metric, least: min, most: max } = criterion;
    const { label, demand, format } = WORDINGS[metric];
    const range =
      max === undefined ? `at least ${format(min)}` : `${format(min)} to ${format(max)}`;
    return { ...criterion, label, format, demand: demand(range) };
  });
}
