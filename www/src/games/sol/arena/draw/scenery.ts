/** Draws a stage: its floor, its walls, and the fire in its pits. */

import { catalogue, type FighterView, type Shape, type Stage, type Vec2 } from "../../../../core";
import type { Pen } from "../../../../play/pen";
import { along, angleOf, between, heading, length, minus } from "../../../../play/vec2";
import { nearestOnLine, pitsOf, wallsOf } from "../../stages/shapes";

/** A fighter this near a pit makes it flare. */
const DANGER_GAP = 130;
const GRID = 100;
/** The reach of a pit's glow over the floor, and the depth at which its fire is brightest. */
const GLOW = 110;
const FIRE_DEPTH = 64;
const BUBBLE_GAP = 55;

/** Fills all that lies at least `inset` deep in the shapes. Shapes that overlap merge into one. */
function fillShapes(pen: Pen, shapes: Shape[], inset: number, colour: string, alpha = 1): void {
  pen.context.beginPath();
  for (const { from, to, radius } of shapes.filter(({ radius }) => radius > inset)) {
    const side = angleOf(minus(to, from)) + Math.PI / 2;
    const start = along(from, heading(side), radius - inset);
    pen.context.moveTo(start.x, start.y);
    pen.context.arc(from.x, from.y, radius - inset, side, side + Math.PI);
    pen.context.arc(to.x, to.y, radius - inset, side + Math.PI, side + 2 * Math.PI);
  }
  pen.fill(colour, alpha);
}

/** Places within the pits, each with room around it, where the fire bubbles. */
function bubblesIn(pits: Shape[]): Vec2[] {
  const { width, height } = catalogue.arena;
  const bubbles: Vec2[] = [];
  for (let row = 0; row * BUBBLE_GAP <= height + BUBBLE_GAP; row++) {
    for (let x = (row % 2) * 0.7 * BUBBLE_GAP; x <= width; x += 1.4 * BUBBLE_GAP) {
      const at = { x, y: Math.min(height, row * BUBBLE_GAP) + 9 * Math.sin(x) };
      const isDeep = (pit: Shape): boolean =>
        length(minus(at, nearestOnLine(pit, at))) < pit.radius - 36;
      if (pits.some(isDeep)) bubbles.push(at);
    }
  }
  return bubbles;
}

export class Scenery {
  private readonly pits: Shape[];
  private readonly bubbles: Vec2[];

  constructor(private readonly stage: Stage) {
    this.pits = pitsOf(stage);
    this.bubbles = bubblesIn(this.pits);
  }

  /** Draws all that never moves. It is called once for each size of the canvas. */
  drawFloor(pen: Pen): void {
    const { width, height } = catalogue.arena;
    pen.context.rect(0, 0, width, height);
    pen.fill("#1d1930");
    for (let inset = -GLOW; inset < 0; inset += 5)
      fillShapes(pen, this.pits, inset, "#c22f1c", 0.014);

    const across = (y: number): Vec2[] => [0, width].map((x) => ({ x, y }));
    const down = (x: number): Vec2[] => [0, height].map((y) => ({ x, y }));
    for (let x = GRID; x < width; x += GRID) pen.line(down(x), 2, "#fff", 0.04);
    for (let y = GRID / 2; y < height; y += GRID) pen.line(across(y), 2, "#fff", 0.04);

    const walls = wallsOf(this.stage);
    fillShapes(pen, walls, 0, "#7b71ad");
    fillShapes(pen, walls, 6, "#4d4579");
    fillShapes(pen, walls, 20, "#6a619b");
    fillShapes(pen, walls, 23, "#4d4579");

    fillShapes(pen, this.pits, 0, "#ffcf6b");
    for (let inset = 4; inset < FIRE_DEPTH; inset += 2) {
      const heat = inset / FIRE_DEPTH;
      fillShapes(
        pen,
        this.pits,
        inset,
        `hsl(${5 + 31 * heat} ${75 + 25 * heat}% ${42 + 18 * heat}%)`,
      );
    }
  }

  drawFlames(pen: Pen, seconds: number): void {
    pen.context.beginPath();
    for (const { x, y } of this.bubbles) {
      const radius =
        16 + 8 * Math.sin(x / 47 + y / 31 + seconds * 1.9) + 7 * Math.sin(x - seconds * 2.7);
      pen.context.moveTo(x + radius, y);
      pen.context.arc(x, y, radius, 0, 2 * Math.PI);
    }
    pen.fill("#fff0b0", 0.32);
  }

  drawDanger(pen: Pen, { position, pitGap }: FighterView): void {
    if (pitGap > DANGER_GAP) return;
    const ways = this.pits.map((pit) => {
      const middle = nearestOnLine(pit, position);
      const distance = length(minus(middle, position));
      return { middle, distance, gap: distance - pit.radius };
    });
    const [nearest] = ways.sort((a, b) => a.gap - b.gap);
    if (!nearest || nearest.distance === 0) return;
    const inPit = (depth: number): Vec2 =>
      between(position, nearest.middle, (nearest.gap + depth) / nearest.distance);
    const [brink, danger] = [inPit(0), Math.min(1, 1 - pitGap / DANGER_GAP)];
    const glow = pen.context.createRadialGradient(brink.x, brink.y, 0, brink.x, brink.y, 170);
    glow.addColorStop(0, "#ff5a2b");
    glow.addColorStop(1, "#ff5a2b00");
    pen.disc(brink, 170, glow, danger * 0.8);
    pen.text("!", inPit(32), -18, 52, "#fff", Math.min(1, danger * 2));
  }
}
