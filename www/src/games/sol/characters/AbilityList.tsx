/** The list of a character's abilities, with bars for their timing where a designer would look. */

import type { JSX } from "preact";
import { type Ability, type Card, catalogue } from "../../../core";

/** A timing bar's full width fits the slowest ability within the search's bounds. */
const BAR_TICKS = 200;

interface Props {
  card: Card;
  /** The abilities that none of these has are marked as new. */
  parents?: Card[];
  withTiming?: boolean;
}

export function AbilityList({ card, parents = [], withTiming }: Props): JSX.Element {
  const inherited = parents.flatMap(({ moves }) => moves.map(({ summary }) => summary));
  const isNew = (slot: 0 | 1 | 2): boolean =>
    parents.length > 0 && !inherited.includes(card.moves[slot].summary);
  return (
    <ol class="abilities">
      {card.buttons.map((slot, button) => (
        <li key={slot} class={`slot-${button}`}>
          <span class="slot-number">{button + 1}</span>
          <span class="ability-name">
            {card.moves[slot].name}
            {isNew(slot) && <mark> new</mark>}
          </span>
          {withTiming && <TimingBar ability={card.character.abilities[slot]} />}
          <span class="ability-summary">{card.moves[slot].summary}</span>
        </li>
      ))}
    </ol>
  );
}

function TimingBar({ ability }: { ability: Ability }): JSX.Element {
  const { startupTime: windUp, rechargeTime: recharge } = ability;
  const recovery = ability.executionTime + ability.endlagTime;
  const seconds = (ticks: number): string =>
    `${(ticks / catalogue.arena.ticksPerSecond).toFixed(2)} s`;
  return (
    <svg
      class="timing system-colours"
      viewBox={`-3 0 ${BAR_TICKS} 20`}
      preserveAspectRatio="none"
      role="img"
    >
      <title>{`Wind-up ${seconds(windUp)}, recovery ${seconds(recovery)}, recharge ${seconds(recharge)}`}</title>
      <path d={`M0 13L${windUp} 2V18H0z`} />
      <path d={`M${windUp} 8h${recovery}v10h${-recovery}z`} opacity="0.55" />
      <path d={`M${windUp + recovery} 15h${recharge}v3h${-recharge}z`} opacity="0.45" />
    </svg>
  );
}
