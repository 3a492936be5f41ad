/** A duel as a spectator has it: a little late, and only what is certain. */

import { DuelWatcher } from "../../../../wasm/duel/solarium";
import { DuelSession } from "./session";

/** It stays about so many frames behind, so that their uneven arrival does not show. */
const BUFFER_FRAMES = 14;
/** From farther behind, it jumps. */
const MAX_BACKLOG = 120;

export class SpectatorSession extends DuelSession {
  private readonly watcher = new DuelWatcher(this.game.setup);

  override get canPause(): boolean {
    return false;
  }

  override togglePause(): void {}

  override free(): void {
    this.watcher.free();
  }

  replayCode(): string {
    return this.watcher.replayCode();
  }

  protected pace(): number {
    return 1 + Math.min(0.25, (this.watcher.backlog - BUFFER_FRAMES) / 100);
  }

  protected play(): boolean {
    const { watcher } = this;
    for (const arrival of this.room.inbox.splice(0))
      if ("frames" in arrival) watcher.add(arrival.frames);
    if (watcher.backlog > MAX_BACKLOG)
      this.cutTo(watcher.advance(watcher.backlog - BUFFER_FRAMES).scenes[0] ?? this.scene);
    if (watcher.backlog === 0) return false;
    this.show(watcher.advance(1));
    return true;
  }
}
