/** Runs the level generator, and keeps the page's latest run. */

import { signal } from "@preact/signals";
import {
  type GeneratedLevel,
  type GeneratorResults,
  type GeneratorSettings,
  type LevelCard,
  LevelRun,
  type LevelStats,
  levelCard,
  type Playtest,
} from "../../../arcade/core";
import type { JobHandle } from "../../../engine/engine";
import { Run } from "../../../game/run";
import { RunSlot } from "../../../game/run-slot";
import { messageOf } from "../../../shell/notices";
import { listOf, nullOr, parseAs } from "../../../shell/shape";
import { engine } from "../engine";
import { Solvers } from "../solver/solvers";
import type { Draft } from "./draft";

/** Leaves room in a level's name for its number. */
const MAX_STEM_CHARS = 50;

type Phase = "Solving" | "Playing";

/** The names of these fields are fixed, because they are in storage and in backups. */
interface StoredRun {
  game: Draft;
  recipe: GeneratorSettings;
  harvest: GeneratorResults;
  seconds: Record<Phase, number>;
}

/** A run in which each generation is first solved by clingo, and then played by computers. */
export class LevelsRun extends Run {
  readonly results = signal<GeneratorResults | undefined>(undefined);
  /** How much of the current generation is done, from 0 to 1. */
  readonly progress = signal(0);
  readonly seconds = signal<Record<Phase, number>>({ Solving: 0, Playing: 0 });
  private readonly phase = signal<Phase>("Solving");
  private readonly controller = new AbortController();

  constructor(
    readonly game: Draft,
    readonly settings: GeneratorSettings,
  ) {
    super();
  }

  /** Throws if the text is damaged, or the game or a level is invalid. */
  static restore(text: string): LevelsRun {
    const { game, recipe, harvest: results, seconds } = parseAs<StoredRun>(text, STORED_SHAPE);
    const run = new LevelsRun(game, recipe);
    for (const level of results.levels) run.cardOf(level, 1);
    [run.results.value, run.seconds.value] = [results, seconds];
    run.end(results.finished ? "finished" : "stopped");
    return run;
  }

  override get headline(): string {
    return this.isActive ? this.phase.value : super.headline;
  }

  override get hasResults(): boolean {
    return Boolean(this.results.value?.levels.length);
  }

  cardOf({ level, proof }: GeneratedLevel, number: number): LevelCard {
    const name = `${[...this.game.name].slice(0, MAX_STEM_CHARS).join("")} ${number}`;
    return levelCard({ name, description: this.game.description, level, proof });
  }

  override serialise(): string | undefined {
    const { game, settings, results, seconds } = this;
    const stored = { game, recipe: settings, harvest: results.value, seconds: seconds.value };
    return this.hasResults ? JSON.stringify(stored) : undefined;
  }

  /** Throws if the game or the settings are invalid. */
  protected start(): JobHandle {
    const search = new LevelRun(this.game.description, this.settings);
    this.evolve(search)
      .then(
        () => this.isActive && this.end("finished"),
        (error: unknown) => this.isActive && this.end("failed", messageOf(error)),
      )
      .finally(() => search.free());
    return { stop: () => this.controller.abort() };
  }

  private async evolve(search: LevelRun): Promise<void> {
    const solvers = new Solvers(this.controller.signal);
    const onSolved = (): void => {
      this.progress.value = Math.min(0.5, this.progress.peek() + 0.5 / this.settings.population);
    };
    while (!this.results.peek()?.finished) {
      await this.timed("Solving", async () => {
        for (let problems = search.problems(); problems.length > 0; problems = search.problems())
          search.answer(await solvers.solve(problems, onSolved));
      });
      const stats = await this.timed("Playing", () => this.play(search.playtest()));
      this.results.value = search.tell(stats);
      this.progress.value = 0;
      this.revision.value++;
    }
  }

  private async timed<Result>(phase: Phase, work: () => Promise<Result>): Promise<Result> {
    this.controller.signal.throwIfAborted();
    this.phase.value = phase;
    const start = performance.now();
    try {
      return await work();
    } finally {
      const total = this.seconds.peek()[phase] + (performance.now() - start) / 1000;
      this.seconds.value = { ...this.seconds.peek(), [phase]: total };
    }
  }

  private play(playtest: Playtest): Promise<LevelStats[]> {
    return new Promise((resolve, reject) => {
      const job = engine.start("playtest", playtest, {
        output: ({ value, done }) => {
          this.progress.value = 0.5 + done / 2;
          if (value) resolve(value);
        },
        failed: (message) => reject(new Error(message)),
      });
      this.controller.signal.onabort = (): void => {
        job.stop();
        reject(this.controller.signal.reason);
      };
    });
  }
}

const PLAYER_SHAPE = { score: 0, wins: 0 };
const STORED_SHAPE = {
  game: { name: "", description: "" },
  recipe: { seed: "", generations: 0 },
  harvest: {
    levels: listOf({
      strong: PLAYER_SHAPE,
      weak: PLAYER_SHAPE,
      idle: PLAYER_SHAPE,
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

export const latestRun = new RunSlot("vgdl", LevelsRun.restore);

/** Throws, and leaves the present run in place, if the game or the settings are invalid. */
export function startRun({ name, description }: Draft, settings: GeneratorSettings): void {
  const run = new LevelsRun({ name, description }, settings);
  run.resume();
  latestRun.replace(run);
}
