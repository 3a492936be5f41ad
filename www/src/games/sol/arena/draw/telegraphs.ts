/** Draws where and when an ability will act, as an outline that fills up during its wind-up. */

import { catalogue, type Move, type Vec2 } from "../../../../core";
import { type Pen, pathOf, TURN } from "../../../../play/pen";
import { along, angleOf, heading, minus } from "../../../../play/vec2";
import { drawShield, type Fighter } from "./fighter";
import { drawArrows, trapPathOf } from "./hitboxes";
import { SEAT_COLOURS, SEAT_DASHES } from "./palette";

const MAX_LENGTH = 900;
/** The length of each straight piece of a shot's path. */
const PIECE = 30;
const CHEVRON = "M-.4 -.7L.3 0L-.4 .7";
const CHEVRON_GAP = 60;

export function drawTelegraph(pen: Pen, fighter: Fighter, foe: Vec2): void {
  const { card, seat, cast, facing, position, blend } = fighter;
  const slot = cast?.slot ?? -1;
  const [ability, move] = [card.character.abilities[slot], card.moves[slot]];
  if (!cast || !ability || !move || cast.age > ability.startupTime) return;
  const progress = (cast.age + blend) / (ability.startupTime + 1);
  if (ability.type === "GUARD") drawShield(pen, fighter, progress, SEAT_COLOURS[seat], 0.4);
  if (move.dash !== 0) drawLane(pen, fighter, move.dash, progress);
  if (!move.canHurt || ability.type === "GUARD") return;

  const [colour, { radius, distanceFromChar, type }] = [SEAT_COLOURS[seat], ability];
  const distance = Math.min(distanceFromChar, type === "TRAP" ? fighter.aimDistance : Infinity);
  for (const degrees of move.fan) {
    const direction = heading(angleOf(facing) + (degrees * TURN) / 360);
    const centre = along(position, direction, distance);
    if (type === "TRAP") {
      pen.placed(centre, 0, radius * progress, () => pen.fill(colour, 0.25, trapPathOf(move)));
    } else {
      const path = type === "DASH" ? [] : flightOf(centre, direction, foe, move);
      pen.line(path, 2 * radius, colour, 0.07);
      pen.line(path.slice(0, 1 + Math.round(progress * path.length)), 3, colour, 0.45);
      pen.disc(centre, radius * progress, colour, 0.22);
    }
    pen.ring(centre, radius, 3, colour, 0.4 + 0.5 * progress, SEAT_DASHES[seat]);
    drawArrows(pen, move.effect, { centre, direction, radius }, 0.45);
  }
}

/** The path that a shot takes if the foe stands still, and nothing makes it bounce. */
function flightOf(start: Vec2, direction: Vec2, foe: Vec2, move: Move): Vec2[] {
  const length = Math.min(move.travel, MAX_LENGTH);
  if (length <= 0) return [];
  const pieces = Math.ceil(length / PIECE);
  const seconds = length / pieces / move.stride / catalogue.arena.ticksPerSecond;
  const turn = (move.modifiers.curve * seconds * TURN) / 360;
  let [at, angle] = [start, angleOf(direction)];
  const path = [at];
  while (path.length <= pieces) {
    const error = angleOf(minus(foe, at)) - angle;
    angle += Math.max(-turn, Math.min(turn, Math.atan2(Math.sin(error), Math.cos(error))));
    at = along(at, heading(angle), length / pieces);
    path.push(at);
  }
  return path;
}

/** The ground that a dash will cover. Its chevrons light up one by one. */
function drawLane(pen: Pen, fighter: Fighter, dash: number, progress: number): void {
  const { position, facing, seat, card } = fighter;
  const [length, { radius }] = [Math.min(Math.abs(dash), MAX_LENGTH), card.character];
  const angle = angleOf(facing) + (dash < 0 ? Math.PI : 0);
  const at = (distance: number): Vec2 => along(position, heading(angle), distance);
  pen.line([position, at(length)], 2 * radius, SEAT_COLOURS[seat], 0.1);
  for (let distance = length; distance > radius; distance -= CHEVRON_GAP) {
    const alpha = distance <= radius + progress * length ? 0.85 : 0.3;
    pen.placed(at(distance), angle, radius, () =>
      pen.stroke(6 / radius, SEAT_COLOURS[seat], alpha, pathOf(CHEVRON)),
    );
  }
}
