/** The characters that come with Solarium, which evolved earlier. */

import { type Card, catalogue, readCharacter } from "../../../core";
import { once } from "../../../shell/functions";

const files = import.meta.glob<string>("../../../../../characters/gallery/*.json", {
  query: "?raw",
  import: "default",
  eager: true,
});

export const gallery = once((): Card[] =>
  Object.values(files).map((file) => readCharacter(new TextEncoder().encode(file))),
);

export function randomPair(): [Card, Card] {
  const cards = [...gallery()];
  const draw = (): Card =>
    cards.splice(Math.floor(Math.random() * cards.length), 1)[0] ?? catalogue.designed[0];
  return [draw(), draw()];
}
