/** Draws attacks: first the telegraph that says where and when one will land, then its hitbox. */

import { catalogue, type Effect, type Vec2 } from "../../../../core";
import { type Pen, pathOf } from "../../../../play/pen";
import { along, angleOf } from "../../../../play/vec2";
import { EFFECT_PATHS, travelOf } from "../../characters/Reach";
import type { Fighter } from "./fighter";
import { SEAT_COLOURS, SEAT_DASHES } from "./palette";

const MAX_TELEGRAPH = 900;
const TAIL_TICKS = 6;
/** A smaller hitbox has its arrows behind it, where they can be seen. */
const MIN_RADIUS_FOR_INNER_ARROWS = 26;

interface Hitbox {
  centre: Vec2;
  direction: Vec2;
  radius: number;
}

function drawArrows(pen: Pen, effect: Effect, hitbox: Hitbox, alpha: number): void {
  const { centre, direction, radius } = hitbox;
  const inside = radius >= MIN_RADIUS_FOR_INNER_ARROWS;
  const size = inside ? Math.min(radius, 80) : 24;
  const at = inside ? centre : along(centre, direction, -radius - 20);
  pen.placed(at, angleOf(direction), size, () =>
    pen.stroke(4.5 / size, "#fff", alpha, pathOf(EFFECT_PATHS[effect])),
  );
}

/** Draws an outline that fills up. The attack lands when it is full. */
export function drawTelegraph(pen: Pen, fighter: Fighter, blend: number): void {
  const { card, seat, cast, facing, position } = fighter;
  const slot = cast?.slot ?? -1;
  const [ability, summary] = [card.character.abilities[slot], card.summaries[slot]];
  if (!cast || !ability || !summary || cast.age > ability.startupTime) return;
  const progress = (cast.age + blend) / (ability.startupTime + 1);
  const centre = along(position, facing, ability.distanceFromChar);
  const [colour, flight] = [SEAT_COLOURS[seat], Math.min(travelOf(ability), MAX_TELEGRAPH)];
  if (flight > 0) {
    pen.line([centre, along(centre, facing, flight)], 2 * ability.radius, colour, 0.07);
    pen.line([centre, along(centre, facing, flight * progress)], 3, colour, 0.45);
  }
  pen.disc(centre, ability.radius * progress, colour, 0.22);
  pen.ring(centre, ability.radius, 3, colour, 0.4 + 0.5 * progress, SEAT_DASHES[seat]);
  drawArrows(pen, summary.effect, { centre, direction: facing, radius: ability.radius }, 0.45);
}

export function drawHitboxes(pen: Pen, { card, seat, hitboxes }: Fighter, blend: number): void {
  const { width, height, ticksPerSecond } = catalogue.arena;
  const colour = SEAT_COLOURS[seat];
  for (const { slot, position, direction, age, spent } of hitboxes) {
    const [ability, summary] = [card.character.abilities[slot], card.summaries[slot]];
    if (!ability || !summary) continue;
    const [stride, radius] = [ability.speed / ticksPerSecond, Math.max(ability.radius, 3)];
    const centre = along(position, direction, age > 0 ? (blend - 1) * stride : 0);
    const tail = stride * Math.min(age, TAIL_TICKS);
    const margin = radius + tail;
    if (Math.abs(centre.x - width / 2) > width / 2 + margin) continue;
    if (Math.abs(centre.y - height / 2) > height / 2 + margin) continue;
    if (tail > 0) pen.line([centre, along(centre, direction, -tail)], radius * 1.5, colour, 0.2);
    pen.disc(centre, radius, spent ? "#fff" : colour, radius > 50 ? 0.42 : 0.8);
    pen.ring(centre, radius, 3.5, "#fff", 0.9, SEAT_DASHES[seat]);
    drawArrows(pen, summary.effect, { centre, direction, radius }, 0.95);
  }
}
