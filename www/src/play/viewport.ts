/** Fits a game's world to a canvas. In a tall box it may turn the world on its side. */

import { pixelRatio } from "./pixel-ratio";
import type { Vec2 } from "./vec2";

/** Converts between the world's coordinates and those of a canvas. */
export class Viewport {
  /** When it is turned, the world's left edge is at the bottom of the screen. */
  turned = false;
  /** Canvas pixels in a world unit. */
  scale = 1;

  constructor(
    readonly canvas: HTMLCanvasElement,
    private readonly width: number,
    private readonly height: number,
    private readonly mayTurn: boolean,
  ) {}

  fit(boxWidth: number, boxHeight: number): void {
    this.turned = this.mayTurn && boxHeight > boxWidth * 1.1;
    const [across, down] = this.turned ? [this.height, this.width] : [this.width, this.height];
    const cssScale = Math.min(boxWidth / across, boxHeight / down);
    this.scale = cssScale * pixelRatio();
    this.canvas.style.width = `${across * cssScale}px`;
    this.canvas.style.height = `${down * cssScale}px`;
    this.canvas.width = Math.max(1, Math.round(across * this.scale));
    this.canvas.height = Math.max(1, Math.round(down * this.scale));
  }

  /** Makes `context` draw in world units. */
  enter(context: CanvasRenderingContext2D): void {
    const { scale } = this;
    if (this.turned) context.setTransform(0, -scale, scale, 0, 0, this.width * scale);
    else context.setTransform(scale, 0, 0, scale, 0, 0);
  }

  /** The rotation that makes something drawn in the world stand upright on screen. */
  get upright(): number {
    return this.turned ? Math.PI / 2 : 0;
  }

  directionInWorld({ x, y }: Vec2): Vec2 {
    return this.turned ? { x: -y, y: x } : { x, y };
  }

  pointInWorld(client: Vec2): Vec2 {
    const box = this.canvas.getBoundingClientRect();
    const [across, down] = [(client.x - box.left) / box.width, (client.y - box.top) / box.height];
    return this.turned
      ? { x: (1 - down) * this.width, y: across * this.height }
      : { x: across * this.width, y: down * this.height };
  }
}
