import type { JSX } from "preact";
import { percent } from "../../shell/format";
import { run } from "./run";

/** How far the run has got, for the masthead. */
export function RunBadge(): JSX.Element | null {
  if (!run.value?.isUnderWay) return null;
  const share = run.value.progress.value.games / run.value.totalGames;
  return (
    <span class="run-badge" aria-hidden="true">
      {percent(share)}
    </span>
  );
}
