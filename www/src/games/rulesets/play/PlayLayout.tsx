/** The layout of a board or a grid, with its rule sheet beside it. */

import type { ComponentChildren, JSX } from "preact";
import type { RulesetCard } from "../../../arcade/core";
import type { ScreenProps } from "../../../game/screens";
import { RuleSheet } from "../Cards";
import type { PlayAreaProps } from "../genre";
import { GENRES } from "../genres";
import { type RulesetSession, useComputer } from "./session";

interface Props extends PlayAreaProps {
  card: RulesetCard;
  title: string;
  /** Its controls. */
  children: ComponentChildren;
}

export function PlayLayout({ card, title, children, ...table }: Props): JSX.Element {
  const { PlayArea, status, isOver, advice } = GENRES[card.ruleset.game];
  return (
    <div class="page play-layout playing">
      <h1>{title}</h1>
      <p class={isOver(table.tableau) ? "verdict over" : "verdict"} role="status">
        {status(table.tableau)}
      </p>
      <div class="table">
        <PlayArea {...table} />
      </div>
      <div class="beside">
        <div class="row">{children}</div>
        <p class="aside">{advice}</p>
        <RuleSheet card={card} />
      </div>
    </div>
  );
}

export function RulesetScreen({
  session,
  title,
  menu,
  children,
}: ScreenProps<RulesetSession>): JSX.Element {
  useComputer(session);
  const isMine = !session.over.value && !session.waiting.value;
  // Checked again, because a second key can come before this is rendered anew.
  const act = (action: number): void => {
    if (
      !session.over.peek() &&
      !session.waiting.peek() &&
      session.genre.allows(session.tableau.peek(), action)
    )
      session.act(action);
  };
  return (
    <PlayLayout
      title={title}
      card={session.card}
      tableau={session.tableau.value}
      actions={session.actions.value}
      flipped={session.mode.flipped}
      onAct={isMine ? act : undefined}
    >
      {menu}
      {children}
    </PlayLayout>
  );
}
