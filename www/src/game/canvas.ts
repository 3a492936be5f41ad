/** Draws a scene buffer on a canvas element with the game's renderer. */

import { prefersReducedMotion } from "../play/motion";
import { Pen } from "../play/pen";
import { type Vec2, ZERO } from "../play/vec2";
import { Viewport } from "../play/viewport";
import type { SceneBuffer } from "./scene-buffer";

/** A canvas with a backdrop that is drawn only once for each size. */
export class GameCanvas<Scene> {
  readonly viewport: Viewport;
  private readonly pen: Pen;
  private readonly backdrop = document.createElement("canvas");
  private seconds = 0;

  constructor(
    canvas: HTMLCanvasElement,
    private readonly scenes: SceneBuffer<Scene>,
  ) {
    const { size, mayTurn = false } = scenes.renderer;
    this.viewport = new Viewport(canvas, size.x, size.y, mayTurn);
    this.pen = new Pen(contextOf(canvas), this.viewport);
  }

  fit(boxWidth: number, boxHeight: number): void {
    const { viewport, backdrop } = this;
    viewport.fit(boxWidth, boxHeight);
    backdrop.width = viewport.canvas.width;
    backdrop.height = viewport.canvas.height;
    const context = contextOf(backdrop);
    viewport.enter(context);
    this.scenes.renderer.drawBackdrop?.(new Pen(context, viewport));
    // Resizing blanks the canvas, after this frame was drawn.
    this.draw(1, 0);
  }

  /** `progress` is how far time has got from the last tick toward the next. */
  draw(progress: number, elapsedSeconds: number): void {
    const { renderer, previous } = this.scenes;
    const scene = this.scenes.scene.peek();
    this.seconds += elapsedSeconds;
    renderer.effects?.age(elapsedSeconds);
    this.startFrame(renderer.effects?.shake(this.seconds) ?? ZERO);
    renderer.draw(this.pen, {
      scene,
      previous,
      blend: previous === scene ? 1 : progress,
      seconds: prefersReducedMotion() ? 0 : this.seconds,
    });
    renderer.effects?.draw(this.pen);
  }

  private startFrame(shake: Vec2): void {
    const { context } = this.pen;
    context.resetTransform();
    context.globalAlpha = 1;
    context.drawImage(this.backdrop, 0, 0);
    this.viewport.enter(context);
    context.translate(shake.x, shake.y);
    context.lineCap = "round";
    context.lineJoin = "round";
  }
}

function contextOf(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  const context = canvas.getContext("2d", { alpha: false });
  if (!context) throw new Error("this browser would not provide a canvas to draw on");
  return context;
}
