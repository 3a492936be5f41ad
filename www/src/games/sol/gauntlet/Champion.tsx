/** A finished run's champion in action, with its family tree. */

import type { ComponentChildren, JSX } from "preact";
import { useCallback, useMemo } from "preact/hooks";
import { type Card, cardOf } from "../../../core";
import { linkHref } from "../../../share/sharing";
import { Icon } from "../../../shell/Icon";
import { DemoMatch } from "../arena/DemoMatch";
import type { Pair } from "../arena/lineup";
import { AbilityList } from "../characters/AbilityList";
import { StarButton } from "../characters/Actions";
import { Avatar } from "../characters/Avatar";
import { randomPair } from "../characters/gallery";
import { type Descendant, familyTree, type GauntletCard } from "../engine/core";
import { isWon, Progress, scoreText, titleOf } from "./results";

interface Props {
  run: GauntletCard;
  title: string;
  /** The buttons. */
  children: ComponentChildren;
}

export function Champion({ run, title, children }: Props): JSX.Element {
  const { score, rounds, day } = run;
  // Outside its run, its buttons are in the usual order.
  const fighter = useMemo(() => cardOf(run.fighter.code), [run.fighter.code]);
  const pickCards = useCallback((): Pair<Card> => [fighter, randomPair()[0]], [fighter.code]);
  return (
    <section class="hero shared-character champion">
      <div class="panel">
        <header class="row">
          <Avatar card={fighter} />
          <h1>
            {isWon(run) && <Icon name="crown" />} {title}
          </h1>
          <StarButton card={fighter} />
        </header>
        <p>
          {day !== undefined && `${titleOf(run)}. `}
          <b>{scoreText(score, rounds)}.</b>
        </p>
        <Progress run={run} />
        {children}
        <AbilityList card={fighter} />
      </div>
      <DemoMatch pickCards={pickCards} />
    </section>
  );
}

function Relative({
  of: { card, mutation },
  place,
}: {
  of: Descendant;
  place: string;
}): JSX.Element {
  const name = mutation?.title ?? card.character.name;
  return (
    <a class={place} href={linkHref(card.code)} title={mutation?.gain}>
      <Avatar card={card} />
      <span>{name}</span>
    </a>
  );
}

export function FamilyTree({ code }: { code: string }): JSX.Element {
  const generations = useMemo(() => familyTree(code), [code]);
  return (
    <section aria-label="Family tree">
      <h2>Family tree</h2>
      <ol class="family">
        {generations.map(({ chosen, passedOver }, index) => (
          <li key={chosen.card.code}>
            <div class="heir">
              <Relative of={chosen} place="chosen" />
              <small>
                {index > 0 ? chosen.card.character.name : "The founder"}
                {chosen.donor && (
                  <>
                    , crossed with{" "}
                    <a href={linkHref(chosen.donor.code)}>{chosen.donor.character.name}</a>
                  </>
                )}
              </small>
            </div>
            {passedOver.map((sibling) => (
              <Relative key={sibling.card.code} of={sibling} place="sibling" />
            ))}
          </li>
        ))}
      </ol>
      <p class="aside">
        The small ones are those that were passed over. Open any of them to play it.
      </p>
    </section>
  );
}
