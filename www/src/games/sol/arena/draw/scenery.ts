/** Draws the floor, the walls, and the fire in the pits. */

import { catalogue, type FighterView, type Vec2 } from "../../../../core";
import type { Pen } from "../../../../play/pen";

/** A fighter this near a pit makes it flare. */
const DANGER_GAP = 130;
const GRID = 100;

/** Draws all that never moves. It is called once for each size of the canvas. */
export function drawFloor(pen: Pen): void {
  const { width, height, pitDepth, walls } = catalogue.arena;
  const { context } = pen;
  const edge = pitDepth / height;
  const floor = context.createLinearGradient(0, 0, 0, height);
  const stops: [number, string][] = [
    [0, "#ffdf7e"],
    [edge * 0.55, "#ff8a2b"],
    [edge, "#c22f1c"],
    [edge + 0.001, "#47202c"],
    [0.2, "#1d1930"],
  ];
  for (const [offset, colour] of stops) floor.addColorStop(offset, colour);
  for (const [offset, colour] of stops.toReversed()) floor.addColorStop(1 - offset, colour);
  context.rect(0, 0, width, height);
  pen.fill(floor);

  const across = (y: number): Vec2[] => [0, width].map((x) => ({ x, y }));
  const down = (x: number): Vec2[] => [pitDepth, height - pitDepth].map((y) => ({ x, y }));
  for (let x = GRID; x < width; x += GRID) pen.line(down(x), 2, "#fff", 0.04);
  for (let y = GRID * 1.5; y < height - GRID; y += GRID) pen.line(across(y), 2, "#fff", 0.04);
  for (const radius of [150, 300])
    pen.ring({ x: width / 2, y: height / 2 }, radius, 3, "#fff", 0.05);

  context.save();
  context.beginPath();
  context.rect(0, pitDepth, width, height - 2 * pitDepth);
  context.clip();
  for (const { centre, radius } of walls) {
    pen.disc(centre, radius, "#332d52");
    pen.ring(centre, radius - 3, 6, "#7b71ad");
    pen.ring(centre, radius - 22, 3, "#4a4273");
  }
  context.restore();
  for (const y of [pitDepth - 2, height - pitDepth + 2]) pen.line(across(y), 4, "#ffcf6b");
}

export function drawFlames(pen: Pen, seconds: number): void {
  const { width, height, pitDepth } = catalogue.arena;
  const STEP = 20;
  pen.context.beginPath();
  for (const base of [0, height]) {
    const inward = base === 0 ? 1 : -1;
    pen.context.moveTo(0, base);
    for (let x = 0; x <= width; x += STEP) {
      const wave = Math.sin(x / 47 + seconds * 1.9 * inward) + Math.sin(x / 23 - seconds * 2.7);
      pen.context.lineTo(x, base + inward * pitDepth * (0.38 + 0.13 * wave));
    }
    pen.context.lineTo(width, base);
  }
  pen.fill("#fff0b0", 0.45);
}

export function drawDanger(pen: Pen, { position, pitGap }: FighterView): void {
  if (pitGap > DANGER_GAP) return;
  const { height, pitDepth } = catalogue.arena;
  const brink = { x: position.x, y: position.y < height / 2 ? pitDepth : height - pitDepth };
  const danger = Math.min(1, 1 - pitGap / DANGER_GAP);
  const glow = pen.context.createRadialGradient(brink.x, brink.y, 0, brink.x, brink.y, 170);
  glow.addColorStop(0, "#ff5a2b");
  glow.addColorStop(1, "#ff5a2b00");
  pen.disc(brink, 170, glow, danger * 0.8);
  const inPit = { x: brink.x, y: brink.y < height / 2 ? pitDepth / 2 : height - pitDepth / 2 };
  pen.text("!", inPit, -18, 52, "#fff", Math.min(1, danger * 2));
}
