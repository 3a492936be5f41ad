/** The ladder of opponents, as steps that each start a match against one. */

import type { JSX } from "preact";
import type { StageCard } from "../../../core";
import { LADDER, RUNGS } from "./computers";
import { type Lineup, lineupHref, type SeatIndex, withPlayer } from "./lineup";

interface Props {
  lineup: Lineup;
  stage: StageCard;
  seat: SeatIndex;
}

/** Shows nothing unless the computer in `seat` is on the ladder. */
export function Ladder({ lineup, stage, seat }: Props): JSX.Element | null {
  const current = RUNGS.indexOf(lineup[seat].controller);
  if (current < 0) return null;
  return (
    <nav class="ladder" aria-label="Opponents, from the easiest">
      {RUNGS.map((controller, index) => (
        <a
          key={controller}
          href={lineupHref(withPlayer(lineup, seat, { controller }), stage)}
          aria-current={index === current ? "step" : undefined}
          style={{ "--rung": index }}
        >
          <i class={index <= current ? "reached" : undefined} />
          {LADDER[controller]}
        </a>
      ))}
    </nav>
  );
}
