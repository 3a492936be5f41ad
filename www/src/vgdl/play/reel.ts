/** The moment on the stage, and its sounds. It never touches the game. */

import { type Signal, signal } from "@preact/signals";
import type { Legend, Moment } from "../../arcade/core";
import { Easel } from "../../play/easel";
import { prefersStillness } from "../../play/motion";
import type { Picture } from "../../play/Stage";
import { chime, sound } from "../../play/sound";
import { Viewport } from "../../play/viewport";
import { type Look, looksOf } from "../draw/looks";
import { drawLayout } from "../draw/tokens";

export class Reel implements Picture<Moment> {
  readonly scene: Signal<Moment>;
  readonly label = "The level";
  readonly looks: Look[];
  /** How far the sprites have got with the last tick's move, from 0 to 1. */
  progress = 1;
  ticksPerSecond = 1;

  constructor(
    readonly legend: Legend,
    first: Moment,
  ) {
    this.scene = signal(first);
    this.looks = looksOf(legend);
  }

  easelOn(canvas: HTMLCanvasElement): Easel {
    return new Painter(canvas, this);
  }

  advance(next: Moment, ticksPerSecond: number): void {
    const before = this.scene.peek();
    [this.scene.value, this.ticksPerSecond] = [next, ticksPerSecond];
    this.progress = prefersStillness() ? 1 : 0;
    if (next.ending) chime(...(next.ending === "won" ? [523, 659, 784] : [330, 247, 165]));
    else if (next.score > before.score)
      sound({ wave: "triangle", from: 660, to: 990, seconds: 0.09, volume: 0.12 });
    else if (next.score < before.score)
      sound({ wave: "sawtooth", from: 200, to: 90, seconds: 0.14, volume: 0.08 });
  }

  cutTo(scene: Moment): void {
    [this.scene.value, this.progress] = [scene, 1];
  }
}

class Painter extends Easel {
  private paintedAt = performance.now();

  constructor(
    canvas: HTMLCanvasElement,
    private readonly reel: Reel,
  ) {
    super(new Viewport(canvas, reel.scene.peek().width, reel.scene.peek().height, false));
  }

  /** By the clock and not by the loop, since a move that is made turn by turn glides too. */
  paint(): void {
    const { reel } = this;
    const now = performance.now();
    reel.progress = Math.min(
      1,
      reel.progress + ((now - this.paintedAt) / 1000) * reel.ticksPerSecond,
    );
    this.paintedAt = now;
    this.startFrame({ x: 0, y: 0 });
    drawLayout(this.brush.context, reel.scene.peek(), reel.looks, { progress: reel.progress });
  }

  protected paintBackdrop(): void {}
}
