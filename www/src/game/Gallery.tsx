/** The view that lists a game's content: the visitor's own, and what comes with the game. */

import type { ComponentType, JSX } from "preact";
import { LinkButton } from "../shell/buttons";
import { FileButton, useDroppedFiles } from "../shell/files";
import { Header } from "../shell/layout";
import type { Coded } from "./collection";
import { currentGame } from "./registry";

interface Props<Card> {
  /** The cards of each section, by its title. An empty section is not shown. */
  sections: Record<string, Card[]>;
  Card: ComponentType<{ card: Card }>;
  /** The class of each section's grid. */
  grid?: string;
  /** The link to the view in which new content is made. */
  create?: [label: string, href: string];
  onFiles?: (files: File[]) => void;
  /** The title and its description are the game's own by default. */
  title?: string;
  about?: string;
}

export function Gallery<Card extends Coded>(props: Props<Card>): JSX.Element {
  const game = currentGame.value;
  const { sections, Card, grid = "game-cards", create, onFiles } = props;
  useDroppedFiles(onFiles);
  return (
    <div class="page">
      <Header title={props.title ?? game.name} about={props.about ?? game.about}>
        {create && <LinkButton class="primary" icon="evolve" label={create[0]} href={create[1]} />}
        {onFiles && <FileButton onFiles={onFiles}>Load files</FileButton>}
      </Header>
      {Object.entries(sections)
        .filter(([, cards]) => cards.length > 0)
        .map(([title, cards]) => (
          <section key={title} aria-label={title}>
            <h2>{title}</h2>
            <div class={grid}>
              {cards.map((card) => (
                <Card key={card.code} card={card} />
              ))}
            </div>
          </section>
        ))}
    </div>
  );
}
