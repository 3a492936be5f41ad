/** A game loop that runs at the same speed on any screen. */

/** After a longer stall the game goes on from where it was, instead of racing to catch up. */
const MAX_FRAME_SECONDS = 0.25;

export interface GameLoop {
  /** Ticks to play each second; 0 holds the game still. */
  rate(): number;
  tick(): void;
  /** `blend` is how far time has got from the last tick toward the next, from 0 to 1. */
  draw(blend: number, elapsedSeconds: number): void;
}

/** Starts the loop, and returns a function that ends it. */
export function runFixedStep(game: GameLoop): () => void {
  let previous: number | undefined;
  let pendingTicks = 0;
  const frame = (now: number): void => {
    request = requestAnimationFrame(frame);
    const elapsed = Math.min((now - (previous ?? now)) / 1000, MAX_FRAME_SECONDS);
    previous = now;
    for (pendingTicks += elapsed * game.rate(); pendingTicks >= 1; pendingTicks--) {
      if (game.rate() > 0) game.tick();
    }
    game.draw(pendingTicks, elapsed);
  };
  let request = requestAnimationFrame(frame);
  return () => cancelAnimationFrame(request);
}
