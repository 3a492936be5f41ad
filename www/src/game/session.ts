/** What every game has while someone plays it, whether it runs by the clock or by turns. */

import { computed, signal } from "@preact/signals";
import { useEntryState } from "../shell/entry-state";

/** One play of a game at this screen, which can be paused and recorded. */
export abstract class GameSession {
  readonly paused = signal(false);
  readonly over = computed(() => this.isOver());
  /** How many ticks had been played when a study last recorded it. */
  recordedTicks = 0;

  /** The number of ticks or turns that have been played. */
  abstract get ticks(): number;

  /** The time that has been played, without pauses. */
  abstract get seconds(): number;

  /** The link code of a replay of all that has been played. */
  abstract replayCode(): string;

  protected abstract isOver(): boolean;

  get isLive(): boolean {
    return !this.paused.value && !this.over.value;
  }

  pause(): void {
    if (this.isLive) this.togglePause();
  }

  togglePause(): void {
    this.paused.value = this.isLive;
  }

  /** Frees what it holds in WebAssembly's memory. */
  free(): void {}
}

/**
 * Holds a session or a replay player, which Back and Forward find paused where it was. Also returns
 * a function that puts another in its place.
 */
export function useGameSession<Session extends Pick<GameSession, "pause" | "free">>(
  name: string,
  create: () => Session,
): [Session, (next: Session) => void] {
  return useEntryState(`session ${name}`, create, {
    suspend: (session) => session.pause(),
    dispose: (session) => session.free(),
  });
}
