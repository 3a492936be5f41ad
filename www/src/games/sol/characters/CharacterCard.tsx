/** A character as a card, with the criteria that it meets, and grids of such cards. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Assessment, Card, CriteriaCheck } from "../../../core";
import { linkHref } from "../../../share/sharing";
import { Button, LinkButton } from "../../../shell/buttons";
import { Icon, type IconName } from "../../../shell/Icon";
import { href } from "../../../shell/router";
import { fightHref, watchHref } from "../arena/lineup";
import { AbilityList } from "./AbilityList";
import { ExportButtons, StarButton } from "./Actions";
import { Avatar } from "./Avatar";
import { criteria } from "./criteria";
import { Moves } from "./Moves";
import { type Reading, readingsOf } from "./readings";

interface Props {
  card: Card;
  check?: CriteriaCheck;
  balance?: Assessment;
  /** Whether the check or the balance rests on too few matches to be trusted. */
  unconfirmed?: boolean;
}

export function CharacterCard({ card, check, balance, unconfirmed }: Props): JSX.Element {
  const { name } = card.character;
  const isFeasible = !unconfirmed && (balance?.balanced ?? check?.measurement.feasible);
  const score = check && `${check.met.filter(Boolean).length} of ${check.met.length}`;
  // Balance needs no badge: its four readings say it.
  const [good, bad] = balance ? ["", ""] : ["Passes", score];
  const badge = unconfirmed ? "Unconfirmed" : isFeasible ? good : bad;
  const iconLink = (icon: IconName, label: string, to: string): JSX.Element => (
    <a class="button" href={to} aria-label={label} title={label}>
      <Icon name={icon} />
    </a>
  );
  return (
    <article class="card" data-feasible={isFeasible} aria-label={name}>
      <header>
        <Avatar card={card} />
        <h3>
          <a href={linkHref(card.code)}>{name}</a>
        </h3>
        {badge && <span class={isFeasible ? "badge good" : "badge"}>{badge}</span>}
        <StarButton card={card} />
      </header>
      <Moves card={card} />
      <AbilityList card={card} withTiming={check !== undefined} />
      {check && <CriteriaMet check={check} />}
      {balance && <Readings readings={readingsOf(balance)} isPlain />}
      <footer>
        <LinkButton class="primary" icon="play" label="Play" href={fightHref(card)} />
        {iconLink("eye", "Watch", watchHref(card))}
        {iconLink("edit", "Edit", href("edit", { character: card.code }))}
        <ExportButtons card={card} />
      </footer>
    </article>
  );
}

function CriteriaMet({ check }: { check: CriteriaCheck }): JSX.Element {
  const readings = criteria(check.criteria).map(({ metric, label, demand, format }, index) => ({
    label,
    about: `it ${demand}`,
    figure: format(check.measurement.metrics[metric]),
    met: check.met[index] ?? false,
  }));
  return <Readings readings={readings} />;
}

export function BalanceMet({ balance }: { balance: Assessment }): JSX.Element {
  return <Readings readings={readingsOf(balance)} />;
}

/** A plain list shows only ticks, since a low figure can be a good one. */
function Readings({ readings, isPlain }: { readings: Reading[]; isPlain?: boolean }): JSX.Element {
  return (
    <ul class="criteria">
      {readings.map(({ label, about, figure, met }) => (
        <li key={label} class={met ? "met" : "missed"} title={`${label}: ${about} (${figure})`}>
          <span>{label}</span>
          <b>
            <Icon name={met ? "check" : "cross"} />
            <span class="visually-hidden">{met ? "met" : "missed"}</span>
            {!isPlain && figure}
          </b>
        </li>
      ))}
    </ul>
  );
}

/** A grid that shows a page of its children at first, and a further page on each request. */
export function PagedGrid(props: { pageSize: number; children: JSX.Element[] }): JSX.Element {
  const { pageSize, children } = props;
  const [shown, setShown] = useState(pageSize);
  return (
    <>
      <div class="cards">{children.slice(0, shown)}</div>
      {children.length > shown && (
        <Button label="Show more" onClick={() => setShown(shown + pageSize)} />
      )}
    </>
  );
}

export function Cards({ cards }: { cards: Card[] }): JSX.Element {
  const all = cards.map((card) => <CharacterCard key={card.code} card={card} />);
  return <PagedGrid pageSize={48}>{all}</PagedGrid>;
}
