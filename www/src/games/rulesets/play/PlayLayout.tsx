/** The layout of a board or a grid, with its rule sheet beside it. */

import type { ComponentChildren, JSX } from "preact";
import type { RulesetCard } from "../../../arcade/core";
import type { ScreenProps } from "../../../game/screens";
import { RuleSheet } from "../Cards";
import type { TableProps } from "../genre";
import { GENRES } from "../genres";
import { type RulesetSession, useComputer } from "./session";

interface Props extends TableProps {
  card: RulesetCard;
  title: string;
  /** Its controls. */
  children: ComponentChildren;
}

export function PlayLayout({ card, title, children, ...table }: Props): JSX.Element {
  const { Table, status, isOver, advice } = GENRES[card.ruleset.game];
  return (
    <div class="page play-layout playing">
      <h1>{title}</h1>
      <p class={isOver(table.tableau) ? "verdict over" : "verdict"} role="status">
        {status(table.tableau)}
      </p>
      <div class="table">
        <Table {...table} />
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
  session: game,
  title,
  menu,
  children,
}: ScreenProps<RulesetSession>): JSX.Element {
  useComputer(game);
  const isMine = !game.over.value && !game.waiting.value;
  // Checked again, because a second key can come before this is rendered anew.
  const act = (action: number): void => {
    if (!game.over.peek() && !game.waiting.peek() && game.genre.allows(game.tableau.peek(), action))
      game.act(action);
  };
  return (
    <PlayLayout
      title={title}
      card={game.card}
      tableau={game.tableau.value}
      actions={game.actions.value}
      flipped={game.mode.flipped}
      onAct={isMine ? act : undefined}
    >
      {menu}
      {children}
    </PlayLayout>
  );
}
