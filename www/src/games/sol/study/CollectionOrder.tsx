/** The visitor's characters in an order of their own, beside their ranking. */

import type { JSX } from "preact";
import { linkHref } from "../../../share/sharing";
import { IconButton } from "../../../shell/buttons";
import { Avatar } from "../characters/Avatar";
import { collection } from "../characters/collection";

export function CollectionOrder(): JSX.Element {
  const cards = collection.cards.value;
  const mover = (name: "up" | "down", index: number, first: number): JSX.Element => {
    const [a, b] = [cards[first], cards[first + 1]];
    return (
      <IconButton
        icon={name}
        class="quiet"
        label={`Move ${cards[index]?.character.name} ${name}`}
        // Not `disabled`, which would take the focus from whoever moves one to the top by keyboard.
        aria-disabled={!a || !b}
        onClick={() => a && b && collection.swap(a, b)}
      />
    );
  };
  return (
    <section class="panel" aria-label="My collection">
      <h2>My collection, in my order</h2>
      {cards.length === 0 && <p class="aside">Star a character to keep it, and order it here.</p>}
      <ol class="lines scrolls">
        {cards.map((card, index) => (
          <li key={card.code}>
            <a class="named" href={linkHref(card.code)}>
              <Avatar card={card} />
              <span>{card.character.name}</span>
            </a>
            <div class="list-tools">
              {mover("up", index, index - 1)}
              {mover("down", index, index)}
            </div>
          </li>
        ))}
      </ol>
    </section>
  );
}
