/** Draws the fort, its gun, and the line that the gun points along. */

import { INK, type Pen } from "../../../../play/pen";
import { along, heading } from "../../../../play/vec2";
import { FORT_COLOUR } from "../../appearance";
import { waveRules } from "../../rules";
import { onCanvas, UNITS_PER_METRE } from "../field";

export const BARREL_LENGTH = 64;
const MERLONS = 9;

export function drawSights(pen: Pen, angle: number): void {
  const fort = onCanvas(waveRules().fort);
  pen.context.setLineDash([3, 14]);
  pen.line([fort, along(fort, heading(angle), 1200)], 3, FORT_COLOUR, 0.55);
  pen.context.setLineDash([]);
}

/** The share of the wall that is lit shows `health`, which is from 0 to 1. */
export function drawFort(pen: Pen, health: number, alarm: number): void {
  const [centre, radius] = [onCanvas(waveRules().fort), waveRules().fortRadius * UNITS_PER_METRE];
  pen.disc(centre, radius, "#3b4577");
  pen.disc(centre, radius - 30, "#2d3560");
  pen.disc(centre, radius, "#ff5a2b", 0.55 * alarm);
  pen.ring(centre, radius - 8, 16, "#1a1730");
  pen.context.lineCap = "butt";
  const span = Math.PI / MERLONS - 0.05;
  const colour = health < 0.3 ? "#ff9a8f" : FORT_COLOUR;
  for (let merlon = 0; merlon < MERLONS; merlon++) {
    const from = Math.PI * (1 + merlon / MERLONS) + 0.025;
    const lit = Math.min(1, health * MERLONS - merlon);
    if (lit > 0) pen.arc(centre, radius - 8, from, from + span * lit, 14, colour);
  }
  pen.context.lineCap = "round";
}

export function drawGun(pen: Pen, angle: number, recoil: number): void {
  const centre = onCanvas(waveRules().fort);
  const barrel = [centre, along(centre, heading(angle), BARREL_LENGTH - 8 - 10 * recoil)];
  pen.line(barrel, 23, INK);
  pen.line(barrel, 15, "#e6f7ff");
  pen.disc(centre, 31, INK);
  pen.disc(centre, 27, "#ffc24b");
  for (const side of [-0.55, 0.55]) pen.disc(along(centre, heading(angle + side), 15), 4.5, INK);
}
