/** A run that evolves board games or chases, and the page's latest one of each. */

import { signal } from "@preact/signals";
import type { EvaluatedRuleset, RunSettings, Genre, RulesetUpdate } from "../../../arcade/core";
import { rulesetCard } from "../../../arcade/core";
import type { JobHandle } from "../../../engine/engine";
import type { RunStatus } from "../../../game/run";
import { Run, throttle } from "../../../game/run";
import { RunSlot } from "../../../game/run-slot";
import { listOf, parseAs } from "../../../shell/shape";
import { engine } from "../engine";

/** What changes faster than this cannot be read, and costs the search its processor time. */
const SHOW_SECONDS = 0.4;
/** Cards cost far more to draw than charts. */
const SHOW_GAMES_SECONDS = 3;

interface Results extends RulesetUpdate {
  seconds: number;
}

export class RulesetRun extends Run {
  readonly history = signal<RulesetUpdate["history"]>([]);
  readonly games = signal<EvaluatedRuleset[]>([]);
  readonly seconds = signal(0);

  /** `latest` is all that has been reported, whether it is shown yet or not. */
  constructor(
    readonly settings: RunSettings,
    private readonly latest: Results = { history: [], games: [], seconds: 0, finished: false },
  ) {
    super();
  }

  /** Throws if the text is damaged, or a game's genes are at fault. */
  static restore(text: string, genre: Genre): RulesetRun {
    const { brief, ...results } = parseAs<Results & { brief: RunSettings }>(text, storedShape(genre));
    for (const { game, name, genes } of results.games) rulesetCard({ game, name, genes });
    const run = new RulesetRun(brief, results);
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
    const listener = this.listen<RulesetUpdate>(({ history, games, finished }, seconds) => {
      this.latest.history.push(...history);
      Object.assign(this.latest, { games, seconds, finished });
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
