/** The run panel of any of Sol's searches. */

import type { JSX } from "preact";
import { PoolNote } from "../../../engine/PoolNote";
import { RunPanel } from "../../../game/RunPanel";
import { share } from "../../../share/sharing";
import { Button } from "../../../shell/buttons";
import { count, duration, plural } from "../../../shell/format";
import { FigureList } from "../../../shell/layout";
import { Failure } from "../../../shell/loading";
import { engine } from "../engine/engine";
import type { Search } from "./search";

interface Props {
  run: Search;
  /** The label and the value of the first figure, which differs between the searches. */
  firstFigure: [string, string];
  seed: string;
  /** Makes the code of the run's share link. */
  code: () => string;
}

export function SearchPanel({ run, firstFigure, seed, code }: Props): JSX.Element {
  const { games, ticks, seconds, rate } = run.progress.value;
  const threads = engine.pool.value?.threads;
  const left = rate > 0 ? duration((run.totalGames - games) / rate) : "…";
  const taken = seconds > 0 ? duration(seconds) : "…";
  const figures = {
    [firstFigure[0]]: firstFigure[1],
    Matches: count(games),
    [run.isActive ? "Time left" : "Time taken"]: run.isActive ? left : taken,
  };
  const technical = {
    "Each second": rate > 0 ? count(rate) : "…",
    "Running on": threads ? plural(threads, "thread") : "…",
    "Seed used": seed,
  };
  const about = "The link holds its settings and seed, which give the same characters anywhere.";
  const shareRun = (): void => share({ title: "Share this search", about, code: code() });
  const cause =
    run.failure && `the run ended early, because ${run.failure}. What it found is kept below`;
  const footer = (
    <>
      <Failure cause={cause} retry={() => run.resume()} />
      <details>
        <summary>Speed and seed</summary>
        <FigureList figures={technical} />
      </details>
      <PoolNote of={engine} />
    </>
  );
  return (
    <RunPanel
      run={run}
      done={run.done}
      figures={figures}
      data={{ "data-ticks": ticks }}
      labels={["Progress", "Matches played"]}
      tools={<Button class="quiet" icon="share" label="Share search" onClick={shareRun} />}
      footer={footer}
    />
  );
}
