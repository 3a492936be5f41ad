/** The events of one tick, which are read from the scenes on either side of it. */

import type { FighterView, HitboxView, Scene, Vec2 } from "../../../core";
import { along, length, minus } from "../../../play/vec2";
import { SEATS, type SeatIndex } from "./lineup";

/**
 * Something that the fighter in `seat` did or suffered. A strike is any new hitbox. A hitbox is
 * spent when it hits or is blocked, and its `source` is its ability's slot.
 */
export type MatchEvent = { seat: SeatIndex; at: Vec2 } & (
  | { kind: "windUp" | "strike" | "dash" | "guard"; slot: number }
  | { kind: "hit"; damage: number }
  | { kind: "spend"; source: number }
  | { kind: "fall" | "block" | "parry" | "bounce" }
);

/** How far in front of a guard's centre its block is shown. */
const BLOCK_DISTANCE = 70;

/** The shots of a fan share their age, so it is the nearest that was the same one a tick earlier. */
function hasBounced({ slot, age, position, bounces }: HitboxView, was: FighterView): boolean {
  const distance = (other: HitboxView): number => length(minus(other.position, position));
  const fan = was.hitboxes.filter((other) => other.slot === slot && other.age === age - 1);
  return (fan.sort((a, b) => distance(a) - distance(b))[0]?.bounces ?? 0) > bounces;
}

export function eventsBetween(before: Scene, after: Scene): MatchEvent[] {
  return SEATS.flatMap((seat) => {
    const [was, now] = [before.fighters[seat], after.fighters[seat]];
    const [who, slot] = [{ seat, at: was.position }, now.cast?.slot ?? 0];
    const newest = now.hitboxes.find(({ age, reflected }) => age === 0 && !reflected);
    const events: MatchEvent[] = [];
    if (now.cast?.age === 0) events.push({ ...who, kind: "windUp", slot });
    if (now.dashing && !was.dashing) events.push({ ...who, kind: "dash", slot });
    else if (now.guarding && !was.guarding) events.push({ ...who, kind: "guard", slot });
    else if (newest) events.push({ ...who, kind: "strike", slot: newest.slot });
    if (now.blocked) {
      const at = along(now.position, now.facing, BLOCK_DISTANCE);
      events.push({ seat, at, kind: was.parrying ? "parry" : "block" });
    }
    // The search compares every pair of hitboxes, and a fighter can have hundreds.
    const mayBounce = was.hitboxes.some(({ bounces }) => bounces > 0) ? now.hitboxes : [];
    for (const hitbox of mayBounce.filter((hitbox) => hasBounced(hitbox, was)))
      events.push({ seat, at: hitbox.position, kind: "bounce" });
    const spent = (side: FighterView): HitboxView[] =>
      side.hitboxes.filter((hitbox) => hitbox.spent && !hitbox.reflected);
    const spentBefore = spent(was);
    for (const { slot: source, age, position: at } of spent(now)) {
      if (!spentBefore.some((other) => other.slot === source && other.age === age - 1))
        events.push({ seat, at, kind: "spend", source });
    }
    if (now.stocks < was.stocks) events.push({ ...who, kind: "fall" });
    else if (now.knockedBack || now.damage > was.damage) {
      events.push({ ...who, kind: "hit", damage: now.damage - was.damage });
    }
    return events;
  });
}

export function hasFall(before: Scene, after: Scene): boolean {
  return SEATS.some((seat) => after.fighters[seat].stocks < before.fighters[seat].stocks);
}
