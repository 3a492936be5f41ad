/** Plays any game's replay on a stage. */

import { signal } from "@preact/signals";
import { prefersReducedMotion } from "../play/motion";
import type { Renderer, Timed } from "./renderer";
import type { StageSource } from "./Stage";
import { SceneBuffer } from "./scene-buffer";

/** A replay that the game's Rust code has opened. */
export interface Playback<Scene> {
  readonly ticks: number;
  /** The link code of what was played, where that is one piece of content. */
  readonly content?: string;
  seek(tick: number): Scene;
  free(): void;
}

/** A replay that is being watched, which can be paused, stepped and slowed down. */
export class ReplayPlayer<Scene extends Timed = Timed> implements StageSource<Scene> {
  readonly scenes: SceneBuffer<Scene>;
  readonly playing = signal(!prefersReducedMotion());
  readonly speed = signal(1);

  constructor(
    readonly playback: Playback<Scene>,
    renderer: Renderer<Scene>,
    readonly ticksPerSecond: number,
  ) {
    this.scenes = new SceneBuffer(renderer, playback.seek(0));
  }

  pause(): void {
    this.playing.value = false;
  }

  free(): void {
    this.playback.free();
  }

  rate(): number {
    return this.playing.peek() ? this.ticksPerSecond * this.speed.peek() : 0;
  }

  tick(): void {
    const before = this.scenes.scene.peek().tick;
    const next = this.playback.seek(before + 1);
    if (next.tick === before) this.seek(before);
    else this.scenes.advance(next, this.rate());
  }

  /** Pauses at the given tick. */
  seek(tick: number): void {
    this.pause();
    this.scenes.cutTo(this.playback.seek(Math.max(0, tick)));
  }

  togglePlaying(): void {
    const wasPlaying = this.playing.peek();
    const { tick } = this.scenes.scene.peek();
    this.seek(!wasPlaying && tick >= this.playback.ticks ? 0 : tick);
    this.playing.value = !wasPlaying;
  }
}
