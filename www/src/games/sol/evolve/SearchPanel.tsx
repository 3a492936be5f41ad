/** The run panel of either of Sol's searches. */

import type { JSX } from "preact";
import { PoolNote } from "../../../engine/PoolNote";
import { RunPanel } from "../../../game/RunPanel";
import { share } from "../../../share/sharing";
import { Button } from "../../../shell/buttons";
import { count, duration, plural } from "../../../shell/format";
import { Failure } from "../../../shell/loading";
import { engine } from "../engine/engine";
import type { Search } from "./search";

interface Props {
  run: Search;
  /** The first figure, and its label. */
  lead: [string, string];
  seed: string;
  /** Makes the code of the run's share link. */
  code: () => string;
}

export function SearchPanel({ run, lead, seed, code }: Props): JSX.Element {
  const { games, ticks, seconds, rate } = run.progress.value;
  const threads = engine.pool.value?.threads;
  const left = rate > 0 ? duration((run.totalGames - games) / rate) : "…";
  const figures: [string, string][] = [
    lead,
    ["Matches", count(games)],
    ["Each second", rate > 0 ? count(rate) : "…"],
    run.isActive ? ["Time left", left] : ["Time taken", seconds > 0 ? duration(seconds) : "…"],
    ["Running on", threads ? plural(threads, "thread") : "…"],
    ["Seed used", seed],
  ];
  const about = "The link holds its settings and seed, which give the same characters anywhere.";
  const shareRun = (
    <Button
      class="quiet"
      icon="share"
      label="Share run"
      onClick={() => share({ title: "Share this run", about, code: code() })}
    />
  );
  const cause =
    run.failure && `the run ended early, because ${run.failure}. What it found is kept below`;
  const footer = (
    <>
      <Failure cause={cause} retry={() => run.resume()} />
      <PoolNote of={engine} />
    </>
  );
  return (
    <RunPanel
      run={run}
      done={run.done}
      figures={Object.fromEntries(figures)}
      data={{ "data-ticks": ticks }}
      labels={["Progress", "Matches played"]}
      tools={shareRun}
      footer={footer}
    />
  );
}
