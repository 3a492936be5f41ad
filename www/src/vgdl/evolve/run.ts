/** A run of the generator. */

import { signal } from "@preact/signals";
import {
  type CourseCard,
  courseCard,
  type Found,
  type Harvest,
  LevelRun,
  type Recipe,
  type Trial,
  type Verdict,
} from "../../arcade/core";
import { engine } from "../../arcade/engine";
import { type Ending, LatestRun } from "../../arcade/latest-run";
import { messageOf } from "../../shell/notices";
import { listOf, nullOr } from "../../shell/shape";
import { Solvers } from "../solver/solvers";
import type { Draft } from "./draft";

/** Leaves room in a level's name for its number. */
const MOST_STEM_CHARS = 50;

type Phase = "Solving" | "Playing";

interface Kept {
  game: Draft;
  recipe: Recipe;
  harvest: Harvest;
  seconds: Record<Phase, number>;
}

export class Run {
  readonly status = signal<Phase | Ending>("Solving");
  readonly harvest = signal<Harvest | undefined>(undefined);
  /** Of the generation under way, from 0 to 1. */
  readonly share = signal(0);
  readonly seconds = signal<Record<Phase, number>>({ Solving: 0, Playing: 0 });
  failure = "";
  private readonly ending = new AbortController();

  private constructor(
    readonly game: Draft,
    readonly recipe: Recipe,
  ) {}

  /** Throws if the game or the recipe is at fault. */
  static start({ name, description }: Draft, recipe: Recipe): Run {
    const search = new LevelRun(description, recipe);
    const run = new Run({ name, description }, recipe);
    run
      .evolve(search)
      .then(
        () => run.end("Finished"),
        (error: unknown) => run.end("Interrupted", messageOf(error)),
      )
      .finally(() => search.free());
    return run;
  }

  /** Throws if the game or a level is at fault. */
  static restore({ game, recipe, harvest, seconds }: Kept): Run {
    const run = new Run(game, recipe);
    for (const found of harvest.levels) run.cardOf(found, 1);
    [run.harvest.value, run.seconds.value] = [harvest, seconds];
    run.end(harvest.finished ? "Finished" : "Stopped");
    return run;
  }

  get isLive(): boolean {
    return this.status.value === "Solving" || this.status.value === "Playing";
  }

  stop(): void {
    this.end("Stopped");
  }

  cardOf({ level, proof }: Found, number: number): CourseCard {
    const name = `${[...this.game.name].slice(0, MOST_STEM_CHARS).join("")} ${number}`;
    return courseCard({ name, description: this.game.description, level, proof });
  }

  record(): Kept | undefined {
    const [{ game, recipe }, harvest] = [this, this.harvest.value];
    if (!harvest?.levels.length) return undefined;
    return { game, recipe, harvest, seconds: this.seconds.peek() };
  }

  private end(status: Ending, failure = ""): void {
    if (!this.isLive) return;
    this.failure = failure;
    this.status.value = status;
    this.ending.abort();
  }

  private async evolve(search: LevelRun): Promise<void> {
    const solvers = new Solvers(this.ending.signal);
    const onSolved = (): void => {
      this.share.value = Math.min(0.5, this.share.peek() + 0.5 / this.recipe.population);
    };
    while (!this.harvest.peek()?.finished) {
      await this.timed("Solving", async () => {
        for (let problems = search.problems(); problems.length > 0; problems = search.problems())
          search.answer(await solvers.solve(problems, onSolved));
      });
      this.harvest.value = search.judge(
        await this.timed("Playing", () => this.play(search.trial())),
      );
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

const FORM = { score: 0, wins: 0 };
const MODEL = {
  game: { name: "", description: "" },
  recipe: { seed: "", generations: 0 },
  harvest: {
    levels: listOf({
      strong: FORM,
      weak: FORM,
      idle: FORM,
      fitness: 0,
      rulesetFitness: 0,
      rules: listOf(""),
      program: "",
    }),
    archive: listOf([listOf(""), 0]),
    history: listOf(nullOr([0, 0])),
    solved: 0,
    unsolved: 0,
    finished: false,
  },
  seconds: { Solving: 0, Playing: 0 },
};

export const latest = new LatestRun("vgdl", MODEL, Run.restore);

/** Throws, and leaves the present run in place, if the game or the recipe is at fault. */
export function startRun(game: Draft, recipe: Recipe): void {
  latest.replace(Run.start(game, recipe));
}
