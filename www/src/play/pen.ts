/** The few shapes that every game is drawn from. */

import { memoise } from "../shell/functions";
import type { Vec2 } from "./vec2";
import type { Viewport } from "./viewport";

export const INK = "#14101f";
export const TURN = 2 * Math.PI;

/** The path that SVG path data describes. Each is parsed once, so give it only constant data. */
export const pathOf = memoise((data: string) => new Path2D(data));

/** Draws shapes on a canvas, in the world's units. */
export class Pen {
  constructor(
    readonly context: CanvasRenderingContext2D,
    readonly viewport: Viewport,
  ) {}

  disc(centre: Vec2, radius: number, colour: string | CanvasGradient, alpha = 1): void {
    this.context.beginPath();
    this.context.arc(centre.x, centre.y, Math.max(0, radius), 0, TURN);
    this.fill(colour, alpha);
  }

  ring(
    centre: Vec2,
    radius: number,
    width: number,
    colour: string,
    alpha = 1,
    dash: number[] = [],
  ): void {
    this.context.setLineDash(dash);
    this.arc(centre, radius, 0, TURN, width, colour, alpha);
    this.context.setLineDash([]);
  }

  arc(
    centre: Vec2,
    radius: number,
    from: number,
    to: number,
    width: number,
    colour: string,
    alpha = 1,
  ): void {
    this.context.beginPath();
    this.context.arc(centre.x, centre.y, Math.max(0, radius), from, to);
    this.stroke(width, colour, alpha);
  }

  line(points: Vec2[], width: number, colour: string, alpha = 1): void {
    this.context.beginPath();
    for (const { x, y } of points) this.context.lineTo(x, y);
    this.stroke(width, colour, alpha);
  }

  /** Draws text upright, however the world is turned. `rise` lifts it up the screen. */
  text(text: string, at: Vec2, rise: number, size: number, colour: string, alpha = 1): void {
    const { context } = this;
    this.placed(at, this.viewport.upright, 1, () => {
      context.font = `800 ${size}px system-ui, sans-serif`;
      context.textAlign = "center";
      context.globalAlpha = alpha;
      context.lineWidth = size / 5;
      context.strokeStyle = INK;
      context.fillStyle = colour;
      context.strokeText(text, 0, -rise, 320);
      context.fillText(text, 0, -rise, 320);
    });
  }

  placed(at: Vec2, angle: number, scale: number, draw: () => void): void {
    this.context.save();
    this.context.translate(at.x, at.y);
    this.context.rotate(angle);
    this.context.scale(scale, scale);
    draw();
    this.context.restore();
  }

  /** Fills `path`, or the current one. */
  fill(colour: string | CanvasGradient, alpha = 1, path?: Path2D): void {
    this.context.globalAlpha = alpha;
    this.context.fillStyle = colour;
    if (path) this.context.fill(path);
    else this.context.fill();
  }

  stroke(width: number, colour: string, alpha = 1, path?: Path2D): void {
    this.context.globalAlpha = alpha;
    this.context.lineWidth = width;
    this.context.strokeStyle = colour;
    if (path) this.context.stroke(path);
    else this.context.stroke();
  }
}
