/** The page's one run of the published search. It goes on while the visitor looks at other views. */

import { batch, signal } from "@preact/signals";
import {
  type Census,
  checkSettings,
  type Judged,
  openCheckpoint,
  type Population,
  type Settings,
  type Update,
} from "../../core";
import type { JobHandle } from "../../engine/engine";
import { tell } from "../../shell/notices";
import { engine } from "../engine/engine";
import { keepCheckpoint, method, Search, type Status } from "./search";

const SHOW_POPULATION_SECONDS = 1.2;

export class Run extends Search {
  readonly history = signal<Census[]>([]);
  readonly population = signal<Population | undefined>(undefined);
  /** The latest character of each feasibility short of 1. */
  readonly graded = new Map<number, Judged>();
  readonly totalGames: number;
  private latest: Population | undefined;
  private shownAt = -Infinity;

  /** Throws if the settings are nonsensical. It waits for `resume`. */
  constructor(
    readonly settings: Settings,
    readonly seed: bigint,
    /** Link codes of the characters that it starts from, if any. */
    readonly founders: string[],
    private checkpoint?: string,
  ) {
    super();
    this.totalGames = checkSettings(settings, founders.length);
    this.status.value = "paused";
  }

  close(): void {
    if (this.isUnderWay) this.stop();
  }

  protected start(): JobHandle {
    const { settings, seed, founders, checkpoint } = this;
    // The job tells it again, as far as the checkpoint has it.
    this.history.value = [];
    return engine.start(
      "evolve",
      { settings, seed, founders, checkpoint },
      {
        output: (update, seconds) => batch(() => this.take(update, seconds)),
        failed: (message) => this.fail(message),
      },
    );
  }

  protected override become(status: Status): void {
    super.become(status);
    this.population.value = this.latest;
    if (this === run.peek() && (status === "finished" || status === "stopped"))
      keepCheckpoint("published");
  }

  private take(
    { progress, population, history, checkpoint, finished }: Update,
    seconds: number,
  ): void {
    this.count(progress, seconds, population !== undefined);
    this.checkpoint = checkpoint ?? this.checkpoint;
    if (checkpoint && this === run.peek()) keepCheckpoint("published", checkpoint);
    if (history.length > 0) this.history.value = history;
    if (population) {
      const { feasible, diversity } = population;
      this.history.value = [...this.history.value, { feasible, diversity }];
      this.latest = population;
      for (const member of population.members.slice(feasible))
        this.graded.set(member.verdict.measurement.feasibility, member);
    }
    const due = this.status.value === "paused" || seconds - this.shownAt >= SHOW_POPULATION_SECONDS;
    if (due && this.latest !== this.population.value) {
      this.population.value = this.latest;
      this.shownAt = seconds;
    }
    if (finished) this.become("finished");
  }
}

export const run = signal<Run | undefined>(undefined);
/** The run before, kept paused so that replacing it can be undone. */
let replaced: Run | undefined;

/** Throws, and leaves the present run in place, if the settings are nonsensical. */
export function startRun(settings: Settings, seed: bigint, founders: string[]): void {
  const next = new Run(settings, seed, founders);
  replaced?.close();
  replaced = run.value;
  if (replaced?.status.value === "running") replaced.pause();
  run.value = next;
  method.value = "published";
  next.resume();
  if (!replaced?.population.value) return;
  tell("A new run has taken the last one's place.", () => {
    if (!replaced) return;
    run.value?.close();
    [run.value, replaced] = [replaced, undefined];
  });
}

/** Puts an unfinished run back, paused. */
export function restoreRun(checkpoint: string): void {
  const opened = openCheckpoint(checkpoint);
  if (opened.kind !== "run") throw new Error("this is not a checkpoint of the published search");
  run.value = new Run(
    opened.settings,
    BigInt(opened.seed),
    opened.founders.map(({ code }) => code),
    checkpoint,
  );
}
