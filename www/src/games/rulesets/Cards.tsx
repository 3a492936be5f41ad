/** Shows a ruleset as a card, as its figures, and as a rule sheet. */

import type { ComponentChildren, JSX } from "preact";
import type { EvaluatedRuleset, RulesetCard } from "../../arcade/core";
import { ContentCard } from "../../game/cards";
import { Callout } from "../../shell/loading";
import { playHref, rulesHref } from "./collection";
import { GENRES } from "./genres";

export function GameCard(props: { card: RulesetCard; children?: ComponentChildren }): JSX.Element {
  const { card, children } = props;
  const { game, name } = card.ruleset;
  const { Picture } = GENRES[game];
  return (
    <ContentCard name={name} playHref={playHref(card)} more={["Rules", rulesHref(card)]}>
      <Picture scene={card.opening} />
      {children}
    </ContentCard>
  );
}

export function Figures(props: { ruleset: EvaluatedRuleset; explained?: boolean }): JSX.Element {
  const { ruleset, explained } = props;
  const { game, metrics, flags } = ruleset;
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

export function RuleSheet({ card }: { card: RulesetCard }): JSX.Element {
  const { ruleset, sheet, opening } = card;
  const { EntityIcon } = GENRES[ruleset.game];
  return (
    <ul class="rule-list" aria-label="Rules">
      {sheet.map(({ subjects, text }) => (
        <li key={text}>
          {subjects.map((subject, index) => (
            <EntityIcon key={index} scene={opening} subject={subject} />
          ))}
          <span>{text}</span>
        </li>
      ))}
    </ul>
  );
}
