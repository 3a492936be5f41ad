/** A canvas with a backdrop that is drawn only once for each size. */

import { Brush } from "./brush";
import type { Vec2 } from "./vec2";
import type { Viewport } from "./viewport";

export abstract class Easel {
  protected readonly brush: Brush;
  private readonly backdrop = document.createElement("canvas");

  constructor(readonly viewport: Viewport) {
    this.brush = new Brush(contextOf(viewport.canvas), viewport);
  }

  fit(boxWidth: number, boxHeight: number): void {
    const { viewport, backdrop } = this;
    viewport.fit(boxWidth, boxHeight);
    backdrop.width = viewport.canvas.width;
    backdrop.height = viewport.canvas.height;
    const context = contextOf(backdrop);
    viewport.enter(context);
    this.paintBackdrop(new Brush(context, viewport));
    // Resizing blanks the canvas, after this frame was drawn.
    this.paint(1, 0);
  }

  /** `progress` is how far time has got from the last tick toward the next. */
  abstract paint(progress: number, elapsedSeconds: number): void;

  protected abstract paintBackdrop(brush: Brush): void;

  protected startFrame(shake: Vec2): void {
    const { context } = this.brush;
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
