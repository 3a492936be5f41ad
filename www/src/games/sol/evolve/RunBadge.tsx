/** Shows in the masthead how far a search has got. */

import type { JSX } from "preact";
import { percent } from "../../../shell/format";
import { atlasSlot } from "../atlas/run";
import { balancedSlot } from "../balanced/run";
import { noveltySlot } from "./run";

export function RunBadge(): JSX.Element | null {
  const runs = [balancedSlot.run, atlasSlot.run, noveltySlot.run];
  const search = runs.find((each) => each?.status.value === "running");
  if (!search) return null;
  return (
    <span class="run-badge" aria-hidden="true">
      {percent(search.done)}
    </span>
  );
}
