import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Card } from "../../../core";
import { CharacterCard } from "./CharacterCard";

const PAGE_SIZE = 48;

export function Cards({ cards }: { cards: Card[] }): JSX.Element {
  const [shown, setShown] = useState(PAGE_SIZE);
  return (
    <>
      <div class="cards">
        {cards.slice(0, shown).map((card) => (
          <CharacterCard key={card.code} card={card} />
        ))}
      </div>
      {cards.length > shown && (
        <button type="button" onClick={() => setShown(shown + PAGE_SIZE)}>
          Show more
        </button>
      )}
    </>
  );
}
