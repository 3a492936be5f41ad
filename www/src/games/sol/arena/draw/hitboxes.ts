/** Draws the strikes, shots and traps that are under way. */

import {
  type Card,
  catalogue,
  type Effect,
  type HitboxView,
  type Move,
  type Vec2,
} from "../../../../core";
import { type Pen, pathOf, TURN } from "../../../../play/pen";
import { along, angleOf } from "../../../../play/vec2";
import { EFFECT_PATHS, TRAP_PATHS } from "../../characters/symbols";
import type { Fighter } from "./fighter";
import { SEAT_COLOURS, SEAT_DASHES } from "./palette";

const TAIL_TICKS = 6;
/** A smaller hitbox has its arrows behind it, where they can be seen. */
const MIN_RADIUS_FOR_INNER_ARROWS = 26;
/** A shot that curves has a missile's nose and fins. */
const MISSILE = "M1.7 0L.5 .85V-.85zM-.2 .9L-1.5 1.5L-.9 0L-1.5 -1.5L-.2 -.9z";

export interface Circle {
  centre: Vec2;
  direction: Vec2;
  radius: number;
}

export function drawArrows(pen: Pen, effect: Effect, hitbox: Circle, alpha: number): void {
  const { centre, direction, radius } = hitbox;
  const inside = radius >= MIN_RADIUS_FOR_INNER_ARROWS;
  const size = inside ? Math.min(radius, 80) : 24;
  const at = inside ? centre : along(centre, direction, -radius - 20);
  pen.placed(at, angleOf(direction), size, () =>
    pen.stroke(4.5 / size, "#fff", alpha, pathOf(EFFECT_PATHS[effect])),
  );
}

export function trapPathOf({ modifiers }: Move): Path2D {
  return pathOf(TRAP_PATHS[modifiers.holdTime > 0 ? "holding" : "plain"]);
}

/** A hitbox with all that drawing it needs. */
type Attack = HitboxView & Circle & Pick<Fighter, "seat"> & { move: Move };

/** A shot that the fighter has reflected keeps the shape that `foe` gave it. */
export function drawHitboxes(pen: Pen, fighter: Fighter, foe: Card, seconds: number): void {
  const { width, height } = catalogue.arena;
  const { seat, blend } = fighter;
  for (const hitbox of fighter.hitboxes) {
    const { slot, position, direction, age, reflected } = hitbox;
    const card = reflected ? foe : fighter.card;
    const [ability, move] = [card.character.abilities[slot], card.moves[slot]];
    if (!ability || !move) continue;
    const radius = Math.max(ability.radius, 3);
    const centre = along(position, direction, age > 0 ? (blend - 1) * move.stride : 0);
    const margin = radius + move.stride * TAIL_TICKS;
    if (Math.abs(centre.x - width / 2) > width / 2 + margin) continue;
    if (Math.abs(centre.y - height / 2) > height / 2 + margin) continue;
    const attack = { ...hitbox, centre, radius, seat, move };
    if (move.kind === "TRAP") drawTrap(pen, attack, seconds);
    else drawBlow(pen, attack);
  }
}

function drawBlow(pen: Pen, attack: Attack): void {
  const { centre, direction, radius, seat, move } = attack;
  const [colour, tail] = [SEAT_COLOURS[seat], move.stride * Math.min(attack.age, TAIL_TICKS)];
  if (tail > 0) pen.line([centre, along(centre, direction, -tail)], radius * 1.5, colour, 0.2);
  if (move.modifiers.curve > 0)
    pen.placed(centre, angleOf(direction), radius, () => pen.fill(colour, 0.8, pathOf(MISSILE)));
  pen.disc(centre, radius, attack.spent ? "#fff" : colour, radius > 50 ? 0.42 : 0.8);
  pen.ring(centre, radius, 3.5, "#fff", 0.9, SEAT_DASHES[seat]);
  // It loses a ring with each bounce.
  for (let ring = 1; ring <= attack.bounces; ring++)
    pen.ring(centre, radius + 8 * ring, 3, colour, 0.8);
  drawArrows(pen, move.effect, attack, 0.95);
}

/** A trap is hollow while a ring closes around it, and can hit once it is filled. */
function drawTrap(pen: Pen, attack: Attack, seconds: number): void {
  const { centre, radius, seat, move, age } = attack;
  const [colour, path] = [SEAT_COLOURS[seat], trapPathOf(move)];
  const arming = age / Math.max(1, move.modifiers.armTime);
  if (arming < 1) {
    pen.placed(centre, 0, radius, () => pen.stroke(3 / radius, colour, 0.55, path));
    pen.arc(centre, radius + 6, 0, TURN * arming, 4, colour, 0.9);
    return;
  }
  const fading = Math.min(1, 0.3 + (move.modifiers.armTime + move.life - age) / 45);
  // One that creeps rolls along.
  pen.placed(centre, move.stride > 0 ? age / 12 : 0, radius, () => {
    pen.fill(attack.spent ? "#fff" : colour, (0.5 + 0.12 * Math.sin(seconds * 9)) * fading, path);
    pen.stroke(3 / radius, "#fff", 0.9 * fading, path);
  });
  pen.ring(centre, radius, 2, colour, 0.7 * fading, SEAT_DASHES[seat]);
  drawArrows(pen, move.effect, { ...attack, radius: Math.max(26, 0.7 * radius) }, 0.9 * fading);
}
