import { signal } from "@preact/signals";
import { type Card, catalogue, ReplayPlayer } from "../../core";
import { prefersStillness } from "../../play/motion";
import { bySeat, type Pair } from "../arena/lineup";
import { Reel } from "../arena/reel";
import type { Show } from "../arena/Stage";
import { voice } from "../arena/sounds";

/** A replay being watched. */
export class Screening implements Show {
  readonly reel: Reel;
  readonly playing = signal(!prefersStillness());
  readonly speed = signal(1);
  private readonly player: ReplayPlayer;

  constructor(
    code: string,
    cards: Pair<Card>,
    readonly ticks: number,
  ) {
    this.player = new ReplayPlayer(code);
    this.reel = new Reel(
      cards,
      bySeat((seat) => cards[seat].character.name),
      this.player.seek(0),
    );
  }

  begin(_surface: HTMLElement, _viewport: unknown, ending: AbortSignal): void {
    ending.addEventListener("abort", () => this.player.free());
  }

  rate(): number {
    return this.playing.peek() ? catalogue.arena.ticksPerSecond * this.speed.peek() : 0;
  }

  tick(): void {
    const before = this.reel.scene.peek().tick;
    const next = this.player.seek(before + 1);
    if (next.tick === before) this.seek(before);
    else voice(this.reel.advance(next));
  }

  /** Stops on a tick. */
  seek(tick: number): void {
    this.playing.value = false;
    this.reel.cutTo(this.player.seek(Math.max(0, tick)));
  }

  togglePlaying(): void {
    const wasPlaying = this.playing.peek();
    const { tick } = this.reel.scene.peek();
    this.seek(!wasPlaying && tick >= this.ticks ? 0 : tick);
    this.playing.value = !wasPlaying;
  }
}
