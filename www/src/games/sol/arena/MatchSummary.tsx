/** What each move did in a match that has ended. */

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { catalogue, summaryOf } from "../../../core";
import { clock, count, plural } from "../../../shell/format";
import "../styles/summary.css";
import { otherSeat } from "./lineup";
import { record, soloSeat } from "./record";
import type { MatchSession } from "./session";

/** It is about the visitor's fighter, or else about the winner's. */
export function MatchSummary({ session }: { session: MatchSession }): JSX.Element {
  const { sides, ticks, winner } = useMemo(() => summaryOf(session.replayCode()), [session]);
  const solo = soloSeat(session);
  const seat = solo ?? (winner === 1 ? 1 : 0);
  const [{ casts, hits, blocks, damageDealt, unforcedFalls }, card] = [
    sides[seat],
    session.cards[seat],
  ];
  const { streak } = record.current.value;
  const facts = [
    clock(ticks / catalogue.arena.ticksPerSecond),
    `${count(damageDealt)} damage dealt, ${count(sides[otherSeat(seat)].damageDealt)} taken`,
    solo !== undefined && streak > 1 && `${streak} wins in a row`,
  ];
  return (
    <section class="match-summary" aria-label="Summary">
      <p class="aside">{facts.filter(Boolean).join(" · ")}</p>
      {ticks === session.format?.timeLimit && (
        <p class="aside">
          Time ran out. Fewest falls wins, then least damage, and a tie goes to the foe.
        </p>
      )}
      {solo !== undefined && unforcedFalls > 0 && (
        <p class="aside">
          You ran into the fire by yourself{" "}
          {unforcedFalls === 1 ? "once" : `${unforcedFalls} times`}.
        </p>
      )}
      <ol>
        {card.buttons.map((slot, button) => {
          const isGuard = card.character.abilities[slot].type === "GUARD";
          const worked = isGuard ? blocks : hits[slot];
          return (
            <li key={slot} class={`slot-${button}`}>
              <i style={{ scale: `${Math.min(1, worked / Math.max(1, casts[slot]))} 1` }} />
              <span class="ability-name">{card.moves[slot].name}</span>
              <span>
                {casts[slot] === 0
                  ? "not used"
                  : `${plural(worked, isGuard ? "block" : "hit")}, ${plural(casts[slot], "use")}`}
              </span>
            </li>
          );
        })}
      </ol>
    </section>
  );
}
