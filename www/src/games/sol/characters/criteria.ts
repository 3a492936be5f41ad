/** The criteria in plain words. Their thresholds come from the core. */

import { type Criterion, catalogue, type Metrics } from "../../../core";
import { percent } from "../../../shell/format";

export const METRICS: Record<keyof Metrics, string> = {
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

const WORDINGS: Record<keyof Metrics, Wording> = {
  characterWon: {
    label: "Fair",
    demand: (range) => `wins ${range} of its matches`,
    format: (share) => percent(share),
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
    label: "Tense",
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

export interface WordedCriterion extends Criterion {
  label: string;
  demand: string;
  format: (value: number) => string;
}

export function criteria(all = catalogue.criteria): WordedCriterion[] {
  return all.map((criterion) => {
    const { metric, least, most } = criterion;
    const { label, demand, format } = WORDINGS[metric];
    const range =
      most === undefined ? `at least ${format(least)}` : `${format(least)} to ${format(most)}`;
    return { ...criterion, label, format, demand: demand(range) };
  });
}
