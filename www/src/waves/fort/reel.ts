/** The last two scenes of a defence, and the passing effects over them. It never touches the game. */

import { type Signal, signal } from "@preact/signals";
import type { Mission, View } from "../../arcade/core";
import type { Picture } from "../../play/Stage";
import { Effects } from "./draw/effects";
import { Painter } from "./draw/painter";
import { voice } from "./sounds";

export class Reel implements Picture<View> {
  readonly scene: Signal<View>;
  readonly label = "The fort, and the six lanes that lead to it";
  readonly effects = new Effects();
  previous: View;

  constructor(
    readonly mission: Mission,
    first: View,
  ) {
    this.scene = signal(first);
    this.previous = first;
  }

  easelOn(canvas: HTMLCanvasElement): Painter {
    return new Painter(canvas, this);
  }

  /** Moves on by a tick. */
  advance(next: View): void {
    this.previous = this.scene.peek();
    this.scene.value = next;
    if (next.tick === this.previous.tick) return;
    this.effects.note(next, this.previous);
    voice(next, this.previous);
  }

  /** Jumps to another moment. */
  cutTo(scene: View): void {
    this.effects.clear();
    this.previous = scene;
    this.scene.value = scene;
  }
}
