/** A run of either genre. The last of each goes on while the visitor looks at other views. */

import { batch, signal } from "@preact/signals";
import type { Assessed, Brief, Genre, Standings } from "../../arcade/core";
import { engine } from "../../arcade/engine";
import type { JobHandle } from "../../engine/engine";

/** What changes faster than this cannot be read, and costs the search its processor time. */
const SHOW_SECONDS = 0.4;
/** Cards cost far more to draw than charts. */
const SHOW_GAMES_SECONDS = 3;

export class Run {
  readonly status = signal<"Evolving" | "Finished" | "Stopped" | "Failed">("Evolving");
  readonly history = signal<Standings["history"]>([]);
  readonly games = signal<Assessed[]>([]);
  readonly seconds = signal(0);
  failure = "";
  private readonly job: JobHandle;
  private latest: Assessed[] = [];

  constructor(readonly brief: Brief) {
    const history: Standings["history"] = [];
    let gamesShownAt = 0;
    this.job = engine.start("rulesets", brief, {
      output: ({ history: more, games, finished }, seconds) => {
        history.push(...more);
        this.latest = games;
        if (!finished && seconds - this.seconds.peek() < SHOW_SECONDS) return;
        batch(() => {
          [this.history.value, this.seconds.value] = [[...history], seconds];
          if (finished || seconds - gamesShownAt >= SHOW_GAMES_SECONDS)
            [this.games.value, gamesShownAt] = [games, seconds];
          if (finished) this.status.value = "Finished";
        });
      },
      failed: (message) => {
        this.failure = message;
        this.status.value = "Failed";
      },
    });
  }

  stop(): void {
    this.job.stop();
    this.games.value = this.latest;
    if (this.status.peek() === "Evolving") this.status.value = "Stopped";
  }
}

export const runs = signal<Partial<Record<Genre, Run>>>({});

export function startRun(brief: Brief): void {
  runs.peek()[brief.game]?.stop();
  runs.value = { ...runs.peek(), [brief.game]: new Run(brief) };
}
