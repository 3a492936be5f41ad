/** The visitor's wins and losses against computers. */

import { useEffect } from "preact/hooks";
import { preference } from "../../../shell/preference";
import { otherSeat, peopleIn } from "./lineup";
import type { MatchSession } from "./session";

export const record = preference("record", { won: 0, lost: 0, streak: 0, bestStreak: 0 });

/** Back and Forward show a finished match again, which must not count again. */
const counted = new WeakSet<MatchSession>();

/** The seat of a person who fights a computer, if this is such a match. */
export function soloSeat({ lineup }: MatchSession): 0 | 1 | undefined {
  const [seat, other] = peopleIn(lineup);
  const isSolo = seat !== undefined && other === undefined;
  return isSolo && lineup[otherSeat(seat)].controller !== "dummy" ? seat : undefined;
}

/** Adds the match to the record when it ends. */
export function useRecord(session: MatchSession): void {
  const over = session.over.value;
  useEffect(() => {
    const seat = soloSeat(session);
    if (!over || seat === undefined || counted.has(session)) return;
    counted.add(session);
    const { won, lost, streak, bestStreak } = record.current.peek();
    record.set(
      session.scene.winner === seat
        ? { won: won + 1, lost, streak: streak + 1, bestStreak: Math.max(bestStreak, streak + 1) }
        : { won, lost: lost + 1, streak: 0, bestStreak },
    );
  }, [session, over]);
}
