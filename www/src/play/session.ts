/** A game or a replay under way, which Back and Forward find paused where it was. */

import { useEntryState } from "../shell/entry-state";

export interface GameSession {
  pause(): void;
  /** Frees what it holds in WebAssembly's memory. */
  free?(): void;
}

/** Returns the session, and a function that puts another in its place. */
export function useGameSession<Session extends GameSession>(
  name: string,
  make: () => Session,
): [Session, (next: Session) => void] {
  return useEntryState(`session ${name}`, make, {
    suspend: (session) => session.pause(),
    dispose: (session) => session.free?.(),
  });
}
