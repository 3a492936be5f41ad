/** What every game's blind match has: a recording, and a way to stop once it counts. */

import type { JSX } from "preact";
import { inUse } from "../../play/input/intent";
import { type GameSession, useGameSession } from "../../play/session";
import type { TrialProps } from "../kit";

/** A blind match, which Back and Forward find paused where it was. */
export function useTrialSession<Session extends GameSession>(
  { label, playable }: TrialProps,
  make: () => Session,
): Session {
  return useGameSession(`${label} ${playable}`, make)[0];
}

interface Recordable {
  readonly isLive: boolean;
  readonly reel: { scene: { peek(): { tick: number } } };
  replayCode(): string;
}

/** Records when `ending` is aborted, when the tab goes, and when the function that it returns is called. */
export function recordTo(
  onRecorded: TrialProps["onRecorded"],
  game: Recordable,
  ending: AbortSignal,
): () => void {
  // A match that Back or Forward returns to was recorded when it was left.
  let [frames, milliseconds, recordedTick] = [0, 0, game.reel.scene.peek().tick];
  const countFrames = (previous?: number): void => {
    requestAnimationFrame((now) => {
      if (game.isLive && previous !== undefined) {
        frames++;
        milliseconds += now - previous;
      }
      if (!ending.aborted) countFrames(game.isLive ? now : undefined);
    });
  };
  const record = (): void => {
    const { tick } = game.reel.scene.peek();
    if (tick === recordedTick) return;
    recordedTick = tick;
    const fps = Math.round((1000 * frames) / Math.max(1, milliseconds));
    onRecorded({ replay: game.replayCode(), device: inUse.peek(), fps });
  };
  countFrames();
  ending.addEventListener("abort", record);
  addEventListener("pagehide", record, { signal: ending });
  return record;
}

interface Props extends Pick<TrialProps, "minimumSeconds" | "onLeave"> {
  /** Reads the scene, so this alone is rendered again every tick. */
  secondsPlayed: () => number;
  over: boolean;
}

export function Enough({ secondsPlayed, over, minimumSeconds, onLeave }: Props): JSX.Element {
  const left = Math.ceil(minimumSeconds - secondsPlayed());
  return (
    <div class="enough row">
      {!over && (
        <>
          <span>{left > 0 ? `${left} s to go.` : "Play on, or stop here."}</span>
          <button type="button" disabled={left > 0} onClick={onLeave}>
            I've played enough
          </button>
        </>
      )}
    </div>
  );
}
