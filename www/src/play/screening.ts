import { signal } from "@preact/signals";
import { prefersStillness } from "./motion";
import type { Picture, Show } from "./Stage";

interface Moment {
  tick: number;
}

/** What a game has to have for its replays to be watched. */
interface Film<Scene> {
  reel: Picture<Scene> & { cutTo(scene: Scene): void };
  player: { seek(tick: number): Scene; free(): void };
  ticks: number;
  ticksPerSecond: number;
  /** Moves the reel on by a tick, with its sounds. */
  advance(next: Scene): void;
}

/** A replay being watched. */
export class Screening<
  Scene extends Moment = Moment,
  Reel extends Film<Scene>["reel"] = Film<Scene>["reel"],
> implements Show
{
  readonly reel: Reel;
  readonly playing = signal(!prefersStillness());
  readonly speed = signal(1);

  constructor(readonly film: Film<Scene> & { reel: Reel }) {
    this.reel = film.reel;
  }

  begin(): void {}

  pause(): void {
    this.playing.value = false;
  }

  free(): void {
    this.film.player.free();
  }

  rate(): number {
    return this.playing.peek() ? this.film.ticksPerSecond * this.speed.peek() : 0;
  }

  tick(): void {
    const before = this.reel.scene.peek().tick;
    const next = this.film.player.seek(before + 1);
    if (next.tick === before) this.seek(before);
    else this.film.advance(next);
  }

  /** Stops on a tick. */
  seek(tick: number): void {
    this.playing.value = false;
    this.reel.cutTo(this.film.player.seek(Math.max(0, tick)));
  }

  togglePlaying(): void {
    const wasPlaying = this.playing.peek();
    const { tick } = this.reel.scene.peek();
    this.seek(!wasPlaying && tick >= this.film.ticks ? 0 : tick);
    this.playing.value = !wasPlaying;
  }
}
