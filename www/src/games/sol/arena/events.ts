/** The events of one tick, which are read from the scenes on either side of it. */

import type { Scene, Vec2 } from "../../../core";
import { SEATS, type SeatIndex } from "./lineup";

/** Something that the fighter in `seat` did or suffered. */
export type MatchEvent = { seat: SeatIndex; at: Vec2 } & (
  | { kind: "windUp" | "strike"; slot: number }
  | { kind: "hit"; damage: number }
  | { kind: "fall" }
);

export function eventsBetween(before: Scene, after: Scene): MatchEvent[] {
  return SEATS.flatMap((seat) => {
    const [was, now] = [before.fighters[seat], after.fighters[seat]];
    const [who, newest] = [{ seat, at: was.position }, now.hitboxes[0]];
    const events: MatchEvent[] = [];
    if (now.cast?.age === 0) events.push({ ...who, kind: "windUp", slot: now.cast.slot });
    if (newest?.age === 0) events.push({ ...who, kind: "strike", slot: newest.slot });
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
