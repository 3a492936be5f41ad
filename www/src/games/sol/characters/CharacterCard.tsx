/** A character as a card, with the criteria that it meets. */

import type { JSX } from "preact";
import type { Card, CriteriaCheck } from "../../../core";
import { linkHref } from "../../../share/sharing";
import { LinkButton } from "../../../shell/buttons";
import { Icon } from "../../../shell/Icon";
import { href } from "../../../shell/router";
import { fightHref, watchHref } from "../arena/lineup";
import { AbilityList } from "./AbilityList";
import { ExportButtons, StarButton } from "./Actions";
import { Avatar } from "./Avatar";
import { criteria } from "./criteria";
import { Reach } from "./Reach";

interface Props {
  card: Card;
  verdict?: CriteriaCheck;
  /** The verdict rests on too few matches to be called one. */
  unsure?: boolean;
}

export function CharacterCard({ card, verdict, unsure }: Props): JSX.Element {
  const { name } = card.character;
  return (
    <article
      class="card"
      data-feasible={!unsure && verdict?.measurement.feasible}
      aria-label={name}
    >
      <header>
        <Avatar card={card} />
        <h3>
          <a href={linkHref(card.code)}>{name}</a>
        </h3>
        {unsure ? (
          <span class="badge">Unconfirmed</span>
        ) : (
          verdict && <Standing verdict={verdict} />
        )}
        <StarButton card={card} />
      </header>
      <Reach card={card} />
      <AbilityList card={card} />
      {verdict && <CriteriaMet verdict={verdict} />}
      <footer>
        <LinkButton class="primary" icon="play" label="Play" href={fightHref(card)} />
        <a class="button" href={watchHref(card)} aria-label="Watch" title="Watch">
          <Icon name="eye" />
        </a>
        <a
          class="button"
          href={href("edit", { character: card.code })}
          aria-label="Edit"
          title="Edit"
        >
          <Icon name="edit" />
        </a>
        <ExportButtons card={card} />
      </footer>
    </article>
  );
}

function Standing({ verdict: { met, measurement } }: { verdict: CriteriaCheck }): JSX.Element {
  if (measurement.feasible) return <span class="badge good">Feasible</span>;
  return <span class="badge">{`${met.filter(Boolean).length} of ${met.length}`}</span>;
}

export function CriteriaMet({ verdict }: { verdict: CriteriaCheck }): JSX.Element {
  const { met, measurement } = verdict;
  return (
    <ul class="criteria">
      {criteria(verdict.criteria).map(({ metric, label, demand, format }, index) => (
        <li key={metric} class={met[index] ? "met" : "missed"} title={`${label}: it ${demand}`}>
          <span>{label}</span>
          <b>
            <Icon name={met[index] ? "check" : "cross"} />
            <span class="visually-hidden">{met[index] ? "met" : "missed"}</span>
            {format(measurement.metrics[metric])}
          </b>
        </li>
      ))}
    </ul>
  );
}
