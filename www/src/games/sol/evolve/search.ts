/** What Sol's two searches have in common: they count matches, and go on from a checkpoint. */

import { signal } from "@preact/signals";
import type { RunStatus } from "../../../game/run";
import { Run, throttle } from "../../../game/run";

export type Method = "atlas" | "published";

/** Which of the two the Evolve view shows, unless its address says. */
export const method = signal<Method>("atlas");

/** What changes faster than this cannot be read, and costs the search its processor time. */
const SHOW_PROGRESS_SECONDS = 0.2;

export abstract class Search extends Run {
  override readonly isResumable = true;
  /** `seconds` and `rate` are since it last went on from a checkpoint. */
  readonly progress = signal({ games: 0, ticks: 0, seconds: 0, rate: 0 });
  private readonly isProgressDue = throttle(SHOW_PROGRESS_SECONDS, 0);
  private first: { games: number; seconds: number } | undefined;

  abstract get totalGames(): number;

  /** The share of its matches that have been played. */
  get done(): number {
    return this.progress.value.games / this.totalGames;
  }

  protected override end(status: RunStatus, failure?: string): void {
    this.first = undefined;
    super.end(status, failure);
  }

  protected count(progress: { games: number; ticks: number }, seconds: number, now: boolean): void {
    this.first ??= { games: progress.games, seconds };
    if (!this.isProgressDue(seconds) && !now) return;
    const rate = (progress.games - this.first.games) / (seconds - this.first.seconds) || 0;
    this.progress.value = { ...progress, seconds, rate };
  }
}
