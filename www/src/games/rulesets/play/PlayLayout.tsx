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
  /** The controls, which go above the rule sheet. */
  children: ComponentChildren;
}

export function PlayLayout({ card, title, children, ...area }: Props): JSX.Element {
  const { PlayArea, status, isOver, instructions } = GENRES[card.ruleset.game];
  return (
    <div class="page play-layout playing">
      <h1>{title}</h1>
      <p class={isOver(area.scene) ? "game-status over" : "game-status"} role="status">
        {status(area.scene)}
      </p>
      <div class="play-area">
        <PlayArea {...area} />
      </div>
      <div class="sidebar">
        <div class="row">{children}</div>
        <p class="aside">{instructions}</p>
        <RuleSheet card={card} />
      </div>
    </div>
  );
}

export function RulesetScreen(props: ScreenProps<RulesetSession>): JSX.Element {
  const { session, title, menu, children } = props;
  useComputer(session);
  const act = (action: number): void => {
    // The turn is checked again, because a second key can come before the next render.
    if (session.isPersonsTurn && session.genre.allows(session.scene.peek(), action))
      session.act(action);
  };
  return (
    <PlayLayout
      title={title}
      card={session.card}
      scene={session.scene.value}
      actions={session.actions.value}
      flipped={session.mode.flipped}
      onAct={session.isPersonsTurn ? act : undefined}
    >
      {menu}
      {children}
    </PlayLayout>
  );
}
