/** The panel in which the visitor puts their collection in order, beside their ranking. */

import type { JSX } from "preact";
import { linkHref } from "../../../share/sharing";
import { IconButton } from "../../../shell/buttons";
import { Avatar } from "../characters/Avatar";
import { collection } from "../characters/collection";

export function CollectionOrder(): JSX.Element {
  const cards = collection.cards.value;
  const moveButton = (name: "up" | "down", index: number, first: number): JSX.Element => {
    const [a, b] = [cards[first], cards[first + 1]];
    return (
      <IconButton
        icon={name}
        class="quiet"
        label={`Move ${cards[index]?.character.name} ${name}`}
        // `disabled` would take the focus from someone who moves a card to the top by keyboard.
        aria-disabled={!a || !b}
        onClick={() => a && b && collection.swap(a, b)}
      />
    );
  };
  return (
    <section class="panel" aria-label="My collection">
      <h2>My collection, in my order</h2>
      {cards.length === 0 && <p class="aside">Star a character to keep it, and order it here.</p>}
      <ol class="lines scrollable">
        {cards.map((card, index) => (
          <li key={card.code}>
            <a class="content-link" href={linkHref(card.code)}>
              <Avatar card={card} />
              <span>{card.character.name}</span>
            </a>
            <div class="list-tools">
              {moveButton("up", index, index - 1)}
              {moveButton("down", index, index)}
            </div>
          </li>
        ))}
      </ol>
    </section>
  );
}
