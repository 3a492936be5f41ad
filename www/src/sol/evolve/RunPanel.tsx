import type { JSX } from "preact";
import { PoolNote } from "../../engine/PoolNote";
import { share } from "../../share/sharing";
import { FigureList } from "../../shell/FigureList";
import { count, duration, plural } from "../../shell/format";
import { Icon } from "../../shell/Icon";
import { Failure } from "../../shell/loading";
import { engine } from "../engine/engine";
import type { Search, Status } from "./search";

const HEADLINES: Record<Status, string> = {
  running: "Evolving",
  paused: "Paused",
  stopped: "Stopped",
  finished: "Finished",
  failed: "Interrupted",
};

interface Props {
  run: Search;
  /** The first figure, and its label. */
  lead: [string, string];
  seed: string;
  /** Of its link. */
  code: () => string;
}

export function RunPanel({ run, lead, seed, code }: Props): JSX.Element {
  const status = run.status.value;
  const { games, ticks, seconds, rate } = run.progress.value;
  const threads = engine.pool.value?.threads;
  const left = rate > 0 ? duration((run.totalGames - games) / rate) : "…";
  const figures: [string, string][] = [
    lead,
    ["Matches", count(games)],
    ["Each second", rate > 0 ? count(rate) : "…"],
    run.isUnderWay ? ["Time left", left] : ["Time taken", seconds > 0 ? duration(seconds) : "…"],
    ["Running on", threads ? plural(threads, "thread") : "…"],
    ["Seed used", seed],
  ];
  return (
    <section class="panel run" aria-label="Progress" data-ticks={ticks}>
      <header>
        <h2 aria-live="polite">{HEADLINES[status]}</h2>
        <button
          type="button"
          class="quiet"
          onClick={() =>
            share({
              title: "Share this run",
              about:
                "The link holds its settings and seed, which give the same characters anywhere.",
              code: code(),
            })
          }
        >
          <Icon name="share" /> Share run
        </button>
        {run.isUnderWay && (
          <div class="row">
            <button
              type="button"
              onClick={() => (status === "paused" ? run.resume() : run.pause())}
            >
              <Icon name={status === "paused" ? "play" : "pause"} />{" "}
              {status === "paused" ? "Resume" : "Pause"}
            </button>
            <button type="button" onClick={() => run.stop()}>
              <Icon name="stop" /> Stop
            </button>
          </div>
        )}
      </header>
      <progress max={run.totalGames} value={games} aria-label="Matches played" />
      <FigureList figures={Object.fromEntries(figures)} />
      {status === "failed" && (
        <Failure
          cause={`the run ended early, because ${run.failure}. What it found is kept below`}
          retry={() => run.resume()}
        />
      )}
      <PoolNote of={engine} />
    </section>
  );
}
