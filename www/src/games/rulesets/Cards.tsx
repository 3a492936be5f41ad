/** A game as a card, its figures, and its rule sheet. */

import type { ComponentChildren, JSX } from "preact";
import type { EvaluatedRuleset, RulesetCard } from "../../arcade/core";
import { ContentCard } from "../../game/cards";
import { Callout } from "../../shell/loading";
import { playHref, rulesHref } from "./collection";
import { GENRES } from "./genres";

export function GameCard(props: { card: RulesetCard; children?: ComponentChildren }): JSX.Element {
  const { card } = props;
  const { Picture } = GENRES[card.ruleset.game];
  return (
    <ContentCard
      name={card.ruleset.name}
      playHref={playHref(card)}
      more={["Rules", rulesHref(card)]}
    >
      <Picture tableau={card.opening} />
      {props.children}
    </ContentCard>
  );
}

export function Figures(props: { assessed: EvaluatedRuleset; explained?: boolean }): JSX.Element {
  const { assessed, explained } = props;
  const { game, metrics, flags } = assessed;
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
        <Callout key={flag} kind="note">
          <span>{flag}</span>
        </Callout>
      ))}
    </>
  );
}

export function RuleSheet({
  card: { ruleset, sheet, opening },
}: {
  card: RulesetCard;
}): JSX.Element {
  const { EntityIcon } = GENRES[ruleset.game];
  return (
    <ul class="sheet" aria-label="Rules">
      {sheet.map(({ subjects, text }) => (
        <li key={text}>
          {subjects.map((subject, index) => (
            <EntityIcon key={index} tableau={opening} subject={subject} />
          ))}
          <span>{text}</span>
        </li>
      ))}
    </ul>
  );
}
