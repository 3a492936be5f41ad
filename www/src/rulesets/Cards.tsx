/** A game as a card, its figures, and its rule sheet. */

import type { ComponentChildren, JSX } from "preact";
import type { Assessed, RulesetCard } from "../arcade/core";
import { Icon } from "../shell/Icon";
import { GENRES } from "./genre";
import { playHref, rulesHref } from "./shelves";

export function GameCard({
  card,
  children,
}: {
  card: RulesetCard;
  children?: ComponentChildren;
}): JSX.Element {
  const { name, game } = card.ruleset;
  const { Picture } = GENRES[game];
  return (
    <article class="panel game-card" aria-label={name}>
      <h3>{name}</h3>
      <Picture tableau={card.opening} />
      {children}
      <div class="menu-pairs">
        <a class="button primary" href={playHref(card)}>
          <Icon name="play" /> Play
        </a>
        <a class="button" href={rulesHref(card)}>
          Rules
        </a>
      </div>
    </article>
  );
}

export function Figures({
  assessed: { game, metrics, flags },
  explained,
}: {
  assessed: Assessed;
  explained?: boolean;
}): JSX.Element {
  return (
    <>
      <dl class={explained ? "figures explained" : "figures"}>
        {GENRES[game].metrics.map(({ key, name, about, digits }) => (
          <div key={key} title={about}>
            <dt>{name}</dt>
            <dd>
              {metrics[key]?.toFixed(digits)} {explained && <small>{about}</small>}
            </dd>
          </div>
        ))}
      </dl>
      {flags.map((flag) => (
        <p key={flag} class="callout">
          <Icon name="warning" /> <span>{flag}</span>
        </p>
      ))}
    </>
  );
}

export function Sheet({ card: { ruleset, sheet, opening } }: { card: RulesetCard }): JSX.Element {
  const { Subject } = GENRES[ruleset.game];
  return (
    <ul class="sheet" aria-label="Rules">
      {sheet.map(({ subjects, text }) => (
        <li key={text}>
          {subjects.map((subject, index) => (
            <Subject key={index} tableau={opening} subject={subject} />
          ))}
          <span>{text}</span>
        </li>
      ))}
    </ul>
  );
}
