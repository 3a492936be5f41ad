/** One fighter's body, and the signs of its state around it. */

import type { Card, FighterView } from "../../../../core";
import { SLOTS, type Slot } from "../../../../play/input/intent";
import { INK, type Pen, TURN } from "../../../../play/pen";
import { along, angleOf, heading, ZERO } from "../../../../play/vec2";
import { count } from "../../../../shell/format";
import { type Appearance, AVATAR_EXTENT, appearanceOf } from "../../characters/appearance";
import type { SeatIndex } from "../lineup";
import { heatColour, heatOf, SEAT_COLOURS, SEAT_DASHES, SLOT_COLOURS } from "./palette";

const SHUT_EYES = "M.25 -.5l.35 .35m0 -.35l-.35 .35M.25 .15l.35 .35m0 -.35l-.35 .35";

/** An ability's charge, from 0 when it has just been used to 1 when it is ready. */
export function chargeOf(card: Card, { cast, cooldowns }: FighterView, slot: Slot): number {
  const { rechargeTime } = card.character.abilities[slot];
  return cast?.slot === slot ? 0 : 1 - cooldowns[slot] / Math.max(1, rechargeTime);
}

export class FighterSprite {
  private readonly look: Appearance;
  private readonly paths: Record<"corona" | "marking" | "eyes" | "pupils" | "shutEyes", Path2D>;
  private readonly radius: number;

  constructor(
    private readonly card: Card,
    private readonly seat: SeatIndex,
    private readonly tag: string,
  ) {
    this.look = appearanceOf(card);
    this.radius = card.character.radius;
    this.paths = {
      corona: new Path2D(this.look.corona),
      marking: new Path2D(this.look.marking),
      eyes: new Path2D(this.look.eyes),
      pupils: new Path2D(this.look.pupils),
      shutEyes: new Path2D(SHUT_EYES),
    };
  }

  /** `flash` is from 0 to 1, after a hit. */
  drawBody(pen: Pen, fighter: FighterView, flash: number, seconds: number): void {
    const { position, facing, damage, stunned } = fighter;
    const { look, paths, radius, seat } = this;
    const heat = heatOf(damage);
    pen.disc(position, radius * AVATAR_EXTENT + 26 * heat, heatColour(damage), 0.3 * heat);
    pen.ring(position, radius * AVATAR_EXTENT + 2, 4, SEAT_COLOURS[seat], 0.9, SEAT_DASHES[seat]);
    const angle = facing.x === 0 && facing.y === 0 ? seat * Math.PI : angleOf(facing);
    pen.placed(position, angle, radius, () => {
      pen.fill(look.glow, 1, paths.corona);
      pen.disc(ZERO, 1, look.body);
      pen.fill(look.shade, 1, paths.marking);
      pen.ring(ZERO, 1, 0.07, INK);
      if (stunned) {
        pen.stroke(0.13, INK, 1, paths.shutEyes);
      } else {
        pen.fill("#fff", 1, paths.eyes);
        pen.fill(INK, 1, paths.pupils);
      }
      if (flash > 0) pen.disc(ZERO, 1.1, "#fff", flash);
    });
    if (!stunned) return;
    for (const star of [0, 1, 2]) {
      pen.disc(
        along(position, heading(seconds * 7 + (star * TURN) / 3), radius * 1.15),
        6,
        "#fff3a8",
      );
    }
  }

  /** Its tag and damage above, and an arc below for each ability that fills as it recharges. */
  drawSigns(pen: Pen, fighter: FighterView): void {
    const { position, damage } = fighter;
    const charge = (button: Slot): number =>
      chargeOf(this.card, fighter, this.card.buttons[button]);
    const outside = this.radius * AVATAR_EXTENT + 13;
    const SPAN = 0.5;
    for (const button of SLOTS) {
      const from = pen.viewport.upright + Math.PI / 2 + (1 - button) * (SPAN + 0.22) + SPAN / 2;
      const ready = charge(button) === 1;
      pen.arc(position, outside, from - SPAN, from, 3, "#fff", 0.15);
      pen.arc(
        position,
        outside,
        from - SPAN * charge(button),
        from,
        ready ? 8 : 3,
        SLOT_COLOURS[button],
      );
    }
    const size = pen.viewport.turned ? 30 : 22;
    pen.text(
      this.tag,
      position,
      outside + (damage > 0 ? size * 1.15 : 0),
      size,
      SEAT_COLOURS[this.seat],
    );
    if (damage > 0)
      pen.text(count(damage), position, outside, size + 4 * heatOf(damage), heatColour(damage));
  }
}
