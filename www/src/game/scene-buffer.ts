/** The scenes that a session or a replay player hands to the screen. */

import { type Signal, signal } from "@preact/signals";
import type { Renderer } from "./renderer";

/** The last two scenes of a game, which frames are blended between. */
export class SceneBuffer<Scene> {
  readonly scene: Signal<Scene>;
  previous: Scene;

  constructor(
    readonly renderer: Renderer<Scene>,
    first: Scene,
  ) {
    this.scene = signal(first);
    this.previous = first;
  }

  /** Moves on by a tick, at the given pace. */
  advance(next: Scene, ticksPerSecond: number): void {
    this.previous = this.scene.peek();
    this.scene.value = next;
    this.renderer.onTick?.(next, this.previous, ticksPerSecond);
  }

  /** Shows the latest scene as it is, with nothing to blend from. */
  hold(): void {
    this.previous = this.scene.peek();
  }

  /** Jumps to another tick, without its effects or sounds. */
  cutTo(scene: Scene): void {
    this.renderer.effects?.clear();
    this.previous = scene;
    this.scene.value = scene;
  }
}
