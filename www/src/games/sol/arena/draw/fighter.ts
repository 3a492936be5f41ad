/** Draws one fighter's body, and the signs of its state around it. */

import type { Card, FighterView, Layer } from "../../../../core";
import { SLOTS, type Slot } from "../../../../play/input/intent";
import { INK, type Pen, pathOf, TURN } from "../../../../play/pen";
import { along, angleOf, heading } from "../../../../play/vec2";
import { count } from "../../../../shell/format";
import { coloursOf, FIGURE_RADIUS, OUTLINE } from "../../characters/appearance";
import type { SeatIndex } from "../lineup";
import { heatColour, heatOf, SEAT_COLOURS, SEAT_DASHES, SLOT_COLOURS } from "./palette";

/** A fighter's state in one frame, with all else that drawing it needs. */
export interface Fighter extends FighterView {
  card: Card;
  seat: SeatIndex;
  /** How far time has got from the tick before toward this one. */
  blend: number;
}

/** The radius of the ring in the seat's colour, in body radii. */
const RING = 1.45;
/** The angle that each ability's arc spans, in radians. */
const ARC_SPAN = 0.5;
const SHUT_EYES = "M-50 -30l35 35m0 -35l-35 35M15 -30l35 35m0 -35l-35 35";

/** `pathOf` never forgets, and an editor makes new figures without end. */
const layerPaths = new WeakMap<Layer, Path2D>();

function pathOfLayer(layer: Layer): Path2D {
  const path = layerPaths.get(layer) ?? new Path2D(layer.path);
  layerPaths.set(layer, path);
  return path;
}

/** An ability's charge, from 0 when it has just been used to 1 when it is ready. */
export function chargeOf(card: Card, { cast, cooldowns }: FighterView, slot: Slot): number {
  const { rechargeTime } = card.character.abilities[slot];
  return cast?.slot === slot ? 0 : 1 - cooldowns[slot] / Math.max(1, rechargeTime);
}

/** How far the gear in use is moved forward: it is drawn back in a wind-up, and then thrust out. */
function thrustOf({ card, cast, blend }: Fighter): number {
  const ability = cast && card.character.abilities[cast.slot];
  if (!cast || !ability) return 0;
  const since = cast.age + blend - ability.startupTime - 1;
  return since < 0 ? -30 * (1 + since / (ability.startupTime + 1)) : Math.max(0, 40 - 4 * since);
}

/** `flash` goes from 1 to 0 after a hit. */
export function drawBody(pen: Pen, fighter: Fighter, flash: number, seconds: number): void {
  const { position, facing, damage, stunned, seat, cast, card } = fighter;
  const { figure, character } = card;
  const [{ radius }, heat, colours] = [character, heatOf(damage), coloursOf(figure)];
  pen.disc(position, radius * RING + 26 * heat, heatColour(damage), 0.3 * heat);
  pen.ring(position, radius * RING + 2, 4, SEAT_COLOURS[seat], 0.9, SEAT_DASHES[seat]);
  const angle = facing.x === 0 && facing.y === 0 ? seat * Math.PI : angleOf(facing);
  const scale = radius / FIGURE_RADIUS;
  const thrust = along(position, facing, scale * thrustOf(fighter));
  for (const layer of figure.layers) {
    const path = pathOfLayer(layer);
    pen.placed(cast && layer.slot === cast.slot ? thrust : position, angle, scale, () => {
      pen.stroke(OUTLINE, INK, 1, path);
      pen.fill(colours[layer.paint], 1, path);
      if (flash > 0) pen.fill("#fff", flash, path);
    });
  }
  pen.placed(along(position, facing, 0.16 * radius), pen.viewport.upright, scale, () => {
    if (stunned) return pen.stroke(13, INK, 1, pathOf(SHUT_EYES));
    for (const layer of figure.faceLayers) pen.fill(colours[layer.paint], 1, pathOfLayer(layer));
  });
  if (!stunned) return;
  for (const star of [0, 1, 2]) {
    const direction = heading(seconds * 7 + (star * TURN) / 3);
    pen.disc(along(position, direction, radius * 1.15), 6, "#fff3a8");
  }
}

/** Draws the half circle that a guard covers, or that `share` of it. */
export function drawShield(
  pen: Pen,
  { position, facing, card }: Fighter,
  share: number,
  colour: string,
  alpha: number,
  gap = 0,
): void {
  const [radius, half] = [2 * card.character.radius + gap, (share * TURN) / 4];
  const [from, to] = [angleOf(facing) - half, angleOf(facing) + half];
  pen.arc(position, radius - 12, from, to, 26, colour, 0.25 * alpha);
  pen.arc(position, radius, from, to, 9, colour, alpha);
}

/** A guard is gold for as long as it parries, and has a second rim if it reflects. */
export function drawGuard(pen: Pen, fighter: Fighter): void {
  const { guarding, parrying, cast, card, seat } = fighter;
  if (!guarding) return;
  drawShield(pen, fighter, 1, parrying ? "#ffe27a" : SEAT_COLOURS[seat], 1);
  const reflects = card.moves[cast?.slot ?? -1]?.modifiers.reflects;
  if (reflects) drawShield(pen, fighter, 0.8, "#fff", 0.8, 16);
}

/** Draws the tag and the damage above a fighter, and below it an arc of each ability's charge. */
export function drawStatus(pen: Pen, fighter: Fighter, tag: string): void {
  const { position, damage, card, seat } = fighter;
  const outside = card.character.radius * RING + 13;
  for (const button of SLOTS) {
    const charge = chargeOf(card, fighter, card.buttons[button]);
    const end =
      pen.viewport.upright + Math.PI / 2 + (1 - button) * (ARC_SPAN + 0.22) + ARC_SPAN / 2;
    const width = charge === 1 ? 8 : 3;
    pen.arc(position, outside, end - ARC_SPAN, end, 3, "#fff", 0.15);
    pen.arc(position, outside, end - ARC_SPAN * charge, end, width, SLOT_COLOURS[button]);
  }
  const size = pen.viewport.turned ? 30 : 22;
  pen.text(tag, position, outside + (damage > 0 ? size * 1.15 : 0), size, SEAT_COLOURS[seat]);
  if (damage > 0)
    pen.text(count(damage), position, outside, size + 4 * heatOf(damage), heatColour(damage));
}
