/** Shows in the masthead how far a search has got. */

import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { percent } from "../../../shell/format";

/** The searches list themselves here, so that the masthead needs none of their code. */
export const runningSearches = signal<{ done: number }[]>([]);

export function RunBadge(): JSX.Element | null {
  const [search] = runningSearches.value;
  if (!search) return null;
  return (
    <span class="run-badge" aria-hidden="true">
      {percent(search.done)}
    </span>
  );
}
