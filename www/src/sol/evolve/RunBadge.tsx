import type { JSX } from "preact";
import { percent } from "../../shell/format";
import { atlas } from "../atlas/charting";
import { run } from "./run";

/** How far the run has got, for the masthead. */
export function RunBadge(): JSX.Element | null {
  const search = [atlas.value, run.value].find((each) => each?.status.value === "running");
  if (!search) return null;
  const share = search.progress.value.games / search.totalGames;
  return (
    <span class="run-badge" aria-hidden="true">
      {percent(share)}
    </span>
  );
}
