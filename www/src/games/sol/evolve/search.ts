/** What Sol's searches have in common: they count matches, and go on from a checkpoint. */

import { signal } from "@preact/signals";
import type { Progress } from "../../../core";
import { Run, type RunStatus, throttle } from "../../../game/run";
import { runningSearches } from "./RunBadge";

export type Method = "balanced" | "atlas" | "published";

/** The search that the Evolve view shows when its address names none. */
export const method = signal<Method>("balanced");

/** Figures that change faster than this cannot be read, and take processor time from the search. */
const SHOW_PROGRESS_SECONDS = 0.2;

/** A run of one of Sol's searches, which reports how fast it plays matches. */
export abstract class Search extends Run {
  override readonly isResumable = true;
  /** `seconds` and `rate` are counted from when the current job started. */
  readonly progress = signal({ games: 0, ticks: 0, seconds: 0, rate: 0 });
  private readonly isProgressDue = throttle(SHOW_PROGRESS_SECONDS, 0);
  private first: { games: number; seconds: number } | undefined;

  abstract get totalGames(): number;

  /** The share of its matches that have been played. */
  get done(): number {
    return this.progress.value.games / this.totalGames;
  }

  protected override setStatus(status: RunStatus): void {
    super.setStatus(status);
    const others = runningSearches.peek().filter((search) => search !== this);
    runningSearches.value = status === "running" ? [...others, this] : others;
  }

  protected override end(status: RunStatus, failure?: string): void {
    this.first = undefined;
    super.end(status, failure);
  }

  protected showProgress(progress: Progress, seconds: number, atOnce: boolean): void {
    this.first ??= { games: progress.games, seconds };
    if (!this.isProgressDue(seconds) && !atOnce) return;
    const rate = (progress.games - this.first.games) / (seconds - this.first.seconds) || 0;
    this.progress.value = { ...progress, seconds, rate };
  }
}
