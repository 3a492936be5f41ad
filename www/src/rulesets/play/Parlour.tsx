/** A table, with its rule sheet beside it. */

import type { ComponentChildren, JSX } from "preact";
import type { RulesetCard } from "../../arcade/core";
import { Sheet } from "../Cards";
import { GENRES, type TableProps } from "../genre";
import { type Game, useComputer } from "./game";

interface Props extends TableProps {
  card: RulesetCard;
  title: string;
  /** Its controls. */
  children: ComponentChildren;
}

export function Parlour({ card, title, children, ...table }: Props): JSX.Element {
  const { Table, status, isOver, advice } = GENRES[card.ruleset.game];
  return (
    <div class="page parlour">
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
        <Sheet card={card} />
      </div>
    </div>
  );
}

export function LiveParlour({
  game,
  ...rest
}: Pick<Props, "title" | "children"> & { game: Game }): JSX.Element {
  useComputer(game);
  const isMine = !game.over.value && !game.waiting.value;
  // Checked again, because a second key can come before this is rendered anew.
  const act = (action: number): void => {
    if (!game.over.peek() && !game.waiting.peek() && game.look.allows(game.tableau.peek(), action))
      game.act(action);
  };
  return (
    <Parlour
      {...rest}
      card={game.card}
      tableau={game.tableau.value}
      actions={game.actions.value}
      flipped={game.company.flipped}
      onAct={isMine ? act : undefined}
    />
  );
}
