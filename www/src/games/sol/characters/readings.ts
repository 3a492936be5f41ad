/** Sums a character's balance up in four readings, one for each condition. */

import type { Assessment, Flaw } from "../../../core";
import { percent } from "../../../shell/format";

export interface Reading {
  label: string;
  /** What the figure is. */
  about: string;
  figure: string;
  met: boolean;
}

export function readingsOf({ flaws, best, alone, casts, draws }: Assessment): Reading[] {
  const lacks = (...kinds: Flaw["kind"][]): boolean =>
    !flaws.some(({ kind }) => kinds.includes(kind));
  const tried = alone.flatMap((share) => (share ? [share.value] : []));
  return [
    {
      label: "Fair",
      about: "its wins, at its best",
      figure: percent(best.value),
      met: lacks("weak", "strong"),
    },
    {
      label: "No trick",
      about: "the wins of its best ability alone",
      figure: tried.length > 0 ? percent(Math.max(...tried)) : "?",
      met: tried.length > 0 && lacks("trick"),
    },
    {
      label: "Uses all",
      about: "its least used ability's share of the casts",
      figure: percent(Math.min(...casts)),
      met: lacks("unused", "needless"),
    },
    {
      label: "Lively",
      about: "the fights that end in time",
      figure: percent(1 - draws),
      met: lacks("draws", "passive"),
    },
  ];
}
