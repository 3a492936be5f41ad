/** A run that evolves levels, and the page's latest one. It solves and plays in turn. */

import { signal } from "@preact/signals";
import {
  type LevelCard,
  levelCard,
  type GeneratedLevel,
  type GeneratorResults,
  LevelRun,
  type GeneratorSettings,
  type Trial,
  type Verdict,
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

interface StoredRun {
  game: Draft;
  recipe: GeneratorSettings;
  harvest: GeneratorResults;
  seconds: Record<Phase, number>;
}

export class LevelsRun extends Run {
  readonly results = signal<GeneratorResults | undefined>(undefined);
  /** Of the generation under way, from 0 to 1. */
  readonly share = signal(0);
  readonly seconds = signal<Record<Phase, number>>({ Solving: 0, Playing: 0 });
  private readonly phase = signal<Phase>("Solving");
  private readonly ending = new AbortController();

  constructor(
    readonly game: Draft,
    readonly settings: GeneratorSettings,
  ) {
    super();
  }

  /** Throws if the text is damaged, or the game or a level is at fault. */
  static restore(text: string): LevelsRun {
    const { game, recipe, harvest, seconds } = parseAs<StoredRun>(text, STORED_SHAPE);
    const run = new LevelsRun(game, recipe);
    for (const found of harvest.levels) run.cardOf(found, 1);
    [run.results.value, run.seconds.value] = [harvest, seconds];
    run.end(harvest.finished ? "finished" : "stopped");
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

  /** Throws if the game or the settings are at fault. */
  protected start(): JobHandle {
    const search = new LevelRun(this.game.description, this.settings);
    this.evolve(search)
      .then(
        () => this.isActive && this.end("finished"),
        (error: unknown) => this.isActive && this.end("failed", messageOf(error)),
      )
      .finally(() => search.free());
    return { stop: () => this.ending.abort() };
  }

  private async evolve(search: LevelRun): Promise<void> {
    const solvers = new Solvers(this.ending.signal);
    const onSolved = (): void => {
      this.share.value = Math.min(0.5, this.share.peek() + 0.5 / this.settings.population);
    };
    while (!this.results.peek()?.finished) {
      await this.timed("Solving", async () => {
        for (let problems = search.problems(); problems.length > 0; problems = search.problems())
          search.answer(await solvers.solve(problems, onSolved));
      });
      this.results.value = search.judge(
        await this.timed("Playing", () => this.play(search.trial())),
      );
      this.share.value = 0;
      this.revision.value++;
    }
  }

  private async timed<Result>(phase: Phase, work: () => Promise<Result>): Promise<Result> {
    this.ending.signal.throwIfAborted();
    this.phase.value = phase;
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

export const latest = new RunSlot("vgdl", LevelsRun.restore);

/** Throws, and leaves the present run in place, if the game or the settings are at fault. */
export function startRun({ name, description }: Draft, settings: GeneratorSettings): void {
  const run = new LevelsRun({ name, description }, settings);
  run.resume();
  latest.replace(run);
}
