/** A run of the generator, which goes on while the visitor plays its levels. */

import { signal } from "@preact/signals";
import { type Harvest, LevelRun, type Recipe, type Trial, type Verdict } from "../../arcade/core";
import { engine } from "../../arcade/engine";
import { messageOf } from "../../shell/notices";
import { Solvers } from "../solver/solvers";
import type { Draft } from "./draft";

export type Phase = "Solving" | "Playing";

export class Run {
  readonly status = signal<Phase | "Finished" | "Stopped" | "Failed">("Solving");
  readonly harvest = signal<Harvest | undefined>(undefined);
  /** Of the generation under way, from 0 to 1. */
  readonly share = signal(0);
  readonly seconds = signal<Record<Phase, number>>({ Solving: 0, Playing: 0 });
  failure = "";
  private readonly ending = new AbortController();

  /** Throws if the game or the recipe is at fault. */
  constructor(
    readonly game: Draft,
    readonly recipe: Recipe,
  ) {
    const run = new LevelRun(game.description, recipe);
    this.evolve(run)
      .then(
        () => this.end("Finished"),
        (error: unknown) => this.end("Failed", messageOf(error)),
      )
      .finally(() => run.free());
  }

  get isLive(): boolean {
    return this.status.value === "Solving" || this.status.value === "Playing";
  }

  stop(): void {
    this.end("Stopped");
  }

  private end(status: "Finished" | "Stopped" | "Failed", failure = ""): void {
    if (!this.isLive) return;
    this.failure = failure;
    this.status.value = status;
    this.ending.abort();
  }

  private async evolve(run: LevelRun): Promise<void> {
    const solvers = new Solvers(this.ending.signal);
    const onSolved = (): void => {
      this.share.value = Math.min(0.5, this.share.peek() + 0.5 / this.recipe.population);
    };
    while (!this.harvest.peek()?.finished) {
      await this.timed("Solving", async () => {
        for (let problems = run.problems(); problems.length > 0; problems = run.problems())
          run.answer(await solvers.solve(problems, onSolved));
      });
      this.harvest.value = run.judge(await this.timed("Playing", () => this.play(run.trial())));
      this.share.value = 0;
    }
  }

  private async timed<Result>(phase: Phase, work: () => Promise<Result>): Promise<Result> {
    this.ending.signal.throwIfAborted();
    this.status.value = phase;
    const start = performance.now();
    try {
      return await work();
    } finally {
      const before = this.seconds.peek();
      this.seconds.value = {
        ...before,
        [phase]: before[phase] + (performance.now() - start) / 1000,
      };
    }
  }

  private play(trial: Trial): Promise<Verdict[]> {
    return new Promise((resolve, reject) => {
      const job = engine.start("tryLevels", trial, {
        output: ({ done, verdicts, finished }) => {
          this.share.value = 0.5 + done / 2;
          if (finished) resolve(verdicts);
        },
        failed: (message) => reject(new Error(message)),
      });
      this.ending.signal.onabort = (): void => {
        job.stop();
        reject(this.ending.signal.reason);
      };
    });
  }
}

export const latestRun = signal<Run | undefined>(undefined);

export function startRun(game: Draft, recipe: Recipe): void {
  const next = new Run(game, recipe);
  latestRun.peek()?.stop();
  latestRun.value = next;
}
