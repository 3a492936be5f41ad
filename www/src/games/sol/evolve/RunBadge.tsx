/** Shows in the masthead how far a search has got. */

import type { JSX } from "preact";
import { percent } from "../../../shell/format";
import { atlasSlot } from "../atlas/run";
import { noveltySlot } from "./run";

export function RunBadge(): JSX.Element | null {
  const search = [atlasSlot.run, noveltySlot.run].find((each) => each?.status.value === "running");
  if (!search) return null;
  return (
    <span class="run-badge" aria-hidden="true">
      {percent(search.done)}
    </span>
  );
}
