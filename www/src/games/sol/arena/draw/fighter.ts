/** Draws one fighter's body, and the signs of its state around it. */

import type { Card, FighterView } from "../../../../core";
import { SLOTS, type Slot } from "../../../../play/input/intent";
import { INK, type Pen, pathOf, TURN } from "../../../../play/pen";
import { along, angleOf, heading, ZERO } from "../../../../play/vec2";
import { count } from "../../../../shell/format";
import { type Appearance, AVATAR_EXTENT } from "../../characters/appearance";
import type { SeatIndex } from "../lineup";
import { heatColour, heatOf, SEAT_COLOURS, SEAT_DASHES, SLOT_COLOURS } from "./palette";

/** A fighter's state in one frame, with all else that drawing it needs. */
export interface Fighter extends FighterView {
  card: Card;
  seat: SeatIndex;
  appearance: Appearance;
}

/** The angle that each ability's arc spans, in radians. */
const ARC_SPAN = 0.5;
const SHUT_EYES = "M.25 -.5l.35 .35m0 -.35l-.35 .35M.25 .15l.35 .35m0 -.35l-.35 .35";

/** An ability's charge, from 0 when it has just been used to 1 when it is ready. */
export function chargeOf(card: Card, { cast, cooldowns }: FighterView, slot: Slot): number {
  const { rechargeTime } = card.character.abilities[slot];
  return cast?.slot === slot ? 0 : 1 - cooldowns[slot] / Math.max(1, rechargeTime);
}

/** `flash` goes from 1 to 0 after a hit. */
export function drawBody(pen: Pen, fighter: Fighter, flash: number, seconds: number): void {
  const { position, facing, damage, stunned, appearance, seat } = fighter;
  const { radius } = fighter.card.character;
  const heat = heatOf(damage);
  pen.disc(position, radius * AVATAR_EXTENT + 26 * heat, heatColour(damage), 0.3 * heat);
  pen.ring(position, radius * AVATAR_EXTENT + 2, 4, SEAT_COLOURS[seat], 0.9, SEAT_DASHES[seat]);
  const angle = facing.x === 0 && facing.y === 0 ? seat * Math.PI : angleOf(facing);
  // All characters share a few dozen paths, so `pathOf` may remember them.
  pen.placed(position, angle, radius, () => {
    pen.fill(appearance.glow, 1, pathOf(appearance.corona));
    pen.disc(ZERO, 1, appearance.body);
    pen.fill(appearance.shade, 1, pathOf(appearance.marking));
    pen.ring(ZERO, 1, 0.07, INK);
    if (stunned) {
      pen.stroke(0.13, INK, 1, pathOf(SHUT_EYES));
    } else {
      pen.fill("#fff", 1, pathOf(appearance.eyes));
      pen.fill(INK, 1, pathOf(appearance.pupils));
    }
    if (flash > 0) pen.disc(ZERO, 1.1, "#fff", flash);
  });
  if (!stunned) return;
  for (const star of [0, 1, 2]) {
    const direction = heading(seconds * 7 + (star * TURN) / 3);
    pen.disc(along(position, direction, radius * 1.15), 6, "#fff3a8");
  }
}

/** Draws the tag and the damage above a fighter, and below it an arc of each ability's charge. */
export function drawStatus(pen: Pen, fighter: Fighter, tag: string): void {
  const { position, damage, card, seat } = fighter;
  const outside = card.character.radius * AVATAR_EXTENT + 13;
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
