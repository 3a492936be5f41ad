/** A run of either genre. */

import { batch, signal } from "@preact/signals";
import {
  type Assessed,
  type Brief,
  type Genre,
  rulesetCard,
  type Standings,
} from "../../arcade/core";
import { engine } from "../../arcade/engine";
import { type Ending, LatestRun } from "../../arcade/latest-run";
import type { JobHandle } from "../../engine/engine";
import { listOf } from "../../shell/shape";

/** What changes faster than this cannot be read, and costs the search its processor time. */
const SHOW_SECONDS = 0.4;
/** Cards cost far more to draw than charts. */
const SHOW_GAMES_SECONDS = 3;

interface Kept extends Standings {
  brief: Brief;
  seconds: number;
}

export class Run {
  readonly status = signal<"Evolving" | Ending>("Evolving");
  readonly history = signal<Standings["history"]>([]);
  readonly games = signal<Assessed[]>([]);
  readonly seconds = signal(0);
  failure = "";
  private job: JobHandle | undefined;
  /** All that has been reported, shown or not. */
  private readonly latest: Kept;

  private constructor(readonly brief: Brief) {
    this.latest = { brief, history: [], games: [], seconds: 0, finished: false };
  }

  static start(brief: Brief): Run {
    const run = new Run(brief);
    let gamesShownAt = 0;
    run.job = engine.start("rulesets", brief, {
      output: ({ history, games, finished }, seconds) => {
        run.latest.history.push(...history);
        Object.assign(run.latest, { games, seconds, finished });
        if (finished) return run.end("Finished");
        if (seconds - run.seconds.peek() < SHOW_SECONDS) return;
        const areGamesDue = seconds - gamesShownAt >= SHOW_GAMES_SECONDS;
        if (areGamesDue) gamesShownAt = seconds;
        run.show(areGamesDue);
      },
      failed: (message) => {
        run.failure = message;
        run.end("Interrupted");
      },
    });
    return run;
  }

  /** Throws if a game's genes are at fault. */
  static restore(kept: Kept): Run {
    for (const { game, name, genes } of kept.games) rulesetCard({ game, name, genes });
    const run = new Run(kept.brief);
    Object.assign(run.latest, kept);
    run.end(kept.finished ? "Finished" : "Stopped");
    return run;
  }

  get isLive(): boolean {
    return this.status.value === "Evolving";
  }

  stop(): void {
    this.job?.stop();
    if (this.isLive) this.end("Stopped");
  }

  record(): Kept | undefined {
    return this.games.value.length > 0 ? this.latest : undefined;
  }

  private end(ending: Ending): void {
    batch(() => {
      this.show(true);
      this.status.value = ending;
    });
  }

  private show(withGames: boolean): void {
    const { history, games, seconds } = this.latest;
    batch(() => {
      [this.history.value, this.seconds.value] = [[...history], seconds];
      if (withGames) this.games.value = games;
    });
  }
}

function latestOf(genre: Genre): LatestRun<Kept, Run> {
  const isOfGenre = (game: unknown): boolean => game === genre;
  const areFigures = (metrics: unknown): boolean =>
    metrics instanceof Object && listOf(0)(Object.values(metrics));
  const model = {
    brief: { game: isOfGenre, objective: "", controller: "", generations: 0, seed: "" },
    history: listOf([0, 0, 0, 0]),
    games: listOf({ game: isOfGenre, metrics: areFigures, flags: listOf("") }),
    seconds: 0,
    finished: false,
  };
  return new LatestRun(genre, model, Run.restore);
}

export const latestRuns = { board: latestOf("board"), chase: latestOf("chase") };

export function startRun(brief: Brief): void {
  latestRuns[brief.game].replace(Run.start(brief));
}
