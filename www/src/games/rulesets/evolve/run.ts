/** Runs the evolution of board games or chases, and keeps the page's latest run of each. */

import { signal } from "@preact/signals";
import {
  type Genre,
  type JobUpdate,
  type RulesetUpdate,
  type RunSettings,
  rulesetCard,
} from "../../../arcade/core";
import type { JobHandle } from "../../../engine/engine";
import { Run, type RunStatus, throttle } from "../../../game/run";
import { RunSlot } from "../../../game/run-slot";
import { listOf, parseAs } from "../../../shell/shape";
import { engine } from "../engine";

/** Updates that come faster than this cannot be read, and take the search's processor time. */
const SHOW_SECONDS = 0.4;
/** Cards cost far more to draw than charts. */
const SHOW_GAMES_SECONDS = 3;

type Results = RulesetUpdate & { seconds: number; finished: boolean };
/** The names of these fields are fixed, because they are in storage and in backups. */
type StoredRun = Results & { brief: RunSettings };

/** A run of either genre. It shows what its job reports at a pace that can be read. */
export class RulesetRun extends Run {
  readonly history = signal<Results["history"]>([]);
  readonly games = signal<Results["games"]>([]);
  readonly seconds = signal(0);

  /** `latest` is all that has been reported, whether it is shown yet or not. */
  constructor(
    readonly settings: RunSettings,
    private readonly latest: Results = { history: [], games: [], seconds: 0, finished: false },
  ) {
    super();
  }

  /** Throws if the text is damaged, or a game's genes are invalid. */
  static restore(text: string, genre: Genre): RulesetRun {
    const { brief: settings, ...results } = parseAs<StoredRun>(text, storedShape(genre));
    for (const { game, name, genes } of results.games) rulesetCard({ game, name, genes });
    const run = new RulesetRun(settings, results);
    run.end(results.finished ? "finished" : "stopped");
    return run;
  }

  override get hasResults(): boolean {
    return this.games.value.length > 0;
  }

  override serialise(): string | undefined {
    return this.hasResults ? JSON.stringify({ brief: this.settings, ...this.latest }) : undefined;
  }

  protected start(): JobHandle {
    const [isDue, areGamesDue] = [throttle(SHOW_SECONDS, 0), throttle(SHOW_GAMES_SECONDS, 0)];
    const listener = this.listen<JobUpdate<RulesetUpdate>>(({ value, finished }, seconds) => {
      this.latest.history.push(...value.history);
      Object.assign(this.latest, { games: value.games, seconds, finished });
      if (finished) this.end("finished");
      else if (isDue(seconds)) this.show(areGamesDue(seconds));
    });
    return engine.start("evolve", this.settings, listener);
  }

  protected override setStatus(status: RunStatus): void {
    this.show(true);
    super.setStatus(status);
  }

  private show(withGames: boolean): void {
    [this.history.value, this.seconds.value] = [[...this.latest.history], this.latest.seconds];
    if (!withGames) return;
    this.games.value = this.latest.games;
    this.revision.value++;
  }
}

function storedShape(genre: Genre): unknown {
  const isOfGenre = (game: unknown): boolean => game === genre;
  const areFigures = (metrics: unknown): boolean =>
    metrics instanceof Object && listOf(0)(Object.values(metrics));
  return {
    brief: { game: isOfGenre, objective: "", controller: "", generations: 0, seed: "" },
    history: listOf([0, 0, 0, 0]),
    games: listOf({ game: isOfGenre, metrics: areFigures, flags: listOf("") }),
    seconds: 0,
    finished: false,
  };
}

export const latestRuns = {
  board: new RunSlot("board", (text) => RulesetRun.restore(text, "board")),
  chase: new RunSlot("chase", (text) => RulesetRun.restore(text, "chase")),
};

export function startRun(settings: RunSettings): void {
  latestRuns[settings.game].start(new RulesetRun(settings));
}
