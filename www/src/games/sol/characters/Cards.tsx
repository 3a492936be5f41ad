/** A grid of characters' cards, which shows more of them on request. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Card } from "../../../core";
import { Button } from "../../../shell/buttons";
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
        <Button label="Show more" onClick={() => setShown(shown + PAGE_SIZE)} />
      )}
    </>
  );
}
