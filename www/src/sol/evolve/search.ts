/** What every search in the page has: a status, progress, and a checkpoint that outlasts the tab. */

import { signal } from "@preact/signals";
import type { JobHandle } from "../../engine/engine";
import { keepRun } from "../../shell/runs";

export type Status = "running" | "paused" | "stopped" | "finished" | "failed";
export type Method = "atlas" | "published";

/** Which of the two the Evolve view shows, unless its address says. */
export const method = signal<Method>("atlas");

/** What changes faster than this cannot be read, and costs the search its processor time. */
const SHOW_PROGRESS_SECONDS = 0.2;

export abstract class Search {
  readonly status = signal<Status>("running");
  /** `seconds` and `rate` are since it was last taken up from a checkpoint. */
  readonly progress = signal({ games: 0, ticks: 0, seconds: 0, rate: 0 });
  failure = "";
  protected job: JobHandle | undefined;
  private first: { games: number; seconds: number } | undefined;

  abstract get totalGames(): number;

  get isUnderWay(): boolean {
    return this.status.value === "running" || this.status.value === "paused";
  }

  pause(): void {
    this.job?.pause();
    this.become("paused");
  }

  resume(): void {
    if (this.job) this.job.resume();
    else this.job = this.start();
    this.become("running");
  }

  stop(): void {
    this.job?.stop();
    this.become("stopped");
  }

  protected abstract start(): JobHandle;

  protected become(status: Status): void {
    this.status.value = status;
    if (status !== "running" && status !== "paused")
      [this.job, this.first] = [undefined, undefined];
  }

  protected fail(message: string): void {
    this.failure = message;
    this.become("failed");
  }

  protected count(progress: { games: number; ticks: number }, seconds: number, now: boolean): void {
    this.first ??= { games: progress.games, seconds };
    if (!now && Math.abs(seconds - this.progress.value.seconds) < SHOW_PROGRESS_SECONDS) return;
    const rate = (progress.games - this.first.games) / (seconds - this.first.seconds) || 0;
    this.progress.value = { ...progress, seconds, rate };
  }
}

/** Forgets it, without a checkpoint. */
export const keepCheckpoint: (of: Method, checkpoint?: string) => void = keepRun;
