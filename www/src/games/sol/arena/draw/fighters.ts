/** Draws both fighters with their attacks, in the order in which they cover each other. */

import type { Card, Scene } from "../../../../core";
import type { Frame } from "../../../../game/renderer";
import type { Pen } from "../../../../play/pen";
import { between } from "../../../../play/vec2";
import { hasFall } from "../events";
import { bySeat, otherSeat, type Pair } from "../lineup";
import type { MatchEffects } from "./effects";
import { drawBody, drawGuard, type Fighter } from "./fighter";
import { drawHitboxes } from "./hitboxes";
import { drawTelegraph } from "./telegraphs";

export function fightersOf(frame: Frame<Scene>, cards: Pair<Card>): Pair<Fighter> {
  const { scene, previous } = frame;
  // After a fall both fighters jump to their spawn points, so their positions are not blended.
  const blend = hasFall(previous, scene) ? 1 : frame.blend;
  return bySeat((seat) => {
    const now = scene.fighters[seat];
    const position = between(previous.fighters[seat].position, now.position, blend);
    return { ...now, position, seat, blend, card: cards[seat] };
  });
}

export function drawFighters(
  pen: Pen,
  fighters: Pair<Fighter>,
  seconds: number,
  effects: MatchEffects,
): void {
  const standing = fighters.filter(({ stocks }) => stocks > 0);
  const foeOf = ({ seat }: Fighter): Fighter => fighters[otherSeat(seat)];
  for (const fighter of standing) {
    effects.drawTrail(pen, fighter);
    drawTelegraph(pen, fighter, foeOf(fighter).position);
  }
  for (const fighter of fighters) drawHitboxes(pen, fighter, foeOf(fighter).card, seconds);
  for (const fighter of standing) drawBody(pen, fighter, effects.flash(fighter.seat), seconds);
  for (const fighter of standing) drawGuard(pen, fighter);
}
