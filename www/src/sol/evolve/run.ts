/** The page's one evolution run. It goes on while the visitor looks at other views. */

import { batch, signal } from "@preact/signals";
import {
  checkSettings,
  type Judged,
  type Population,
  type Settings,
  type Update,
} from "../../core";
import { engine, type JobHandle } from "../../engine/engine";
import { tell } from "../../shell/notices";

/** What changes faster than this cannot be read, and costs the search its processor time. */
const SHOW_POPULATION_SECONDS = 1.2;
const SHOW_PROGRESS_SECONDS = 0.2;
const WORTH_A_WARNING_SECONDS = 30;

export type Status = "running" | "paused" | "stopped" | "finished" | "failed";
export type Summary = Omit<Population, "members">;

export class Run {
  readonly status = signal<Status>("running");
  readonly progress = signal({ games: 0, ticks: 0, seconds: 0 });
  readonly history = signal<Summary[]>([]);
  readonly population = signal<Population | undefined>(undefined);
  /** The latest character of each feasibility short of 1. */
  readonly graded = new Map<number, Judged>();
  readonly totalGames: number;
  failure = "";
  private latest: Population | undefined;
  private shownAt = -Infinity;
  private readonly job: JobHandle;

  /** Throws if the settings are nonsensical. */
  constructor(
    readonly settings: Settings,
    readonly seed: bigint,
    /** Link codes of the characters that it starts from, if any. */
    readonly founders: string[],
  ) {
    this.totalGames = checkSettings(settings, founders.length);
    this.job = engine.start(
      "evolve",
      { settings, seed, founders },
      {
        output: (update, seconds) => batch(() => this.take(update, seconds)),
        failed: (message) => {
          this.failure = message;
          this.become("failed");
        },
      },
    );
  }

  get isUnderWay(): boolean {
    return this.status.value === "running" || this.status.value === "paused";
  }

  pause(): void {
    this.job.pause();
    this.become("paused");
  }

  resume(): void {
    this.job.resume();
    this.become("running");
  }

  stop(): void {
    this.job.stop();
    this.become("stopped");
  }

  close(): void {
    if (this.isUnderWay) this.stop();
  }

  private become(status: Status): void {
    this.status.value = status;
    this.population.value = this.latest;
  }

  private take({ progress, population, finished }: Update, seconds: number): void {
    if (population || seconds - this.progress.value.seconds >= SHOW_PROGRESS_SECONDS) {
      this.progress.value = { ...progress, seconds };
    }
    if (population) {
      const { generation, feasible, diversity } = population;
      this.history.value = [...this.history.value, { generation, feasible, diversity }];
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
  if (!replaced?.population.value) return;
  tell("A new run has taken the last one's place.", () => {
    if (!replaced) return;
    run.value?.close();
    [run.value, replaced] = [replaced, undefined];
  });
}

addEventListener("beforeunload", (event) => {
  const longRun =
    run.value?.isUnderWay && run.value.progress.value.seconds > WORTH_A_WARNING_SECONDS;
  if (longRun) event.preventDefault();
});
