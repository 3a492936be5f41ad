import { type Card, readCharacter } from "../../../core";

const files = import.meta.glob<string>("../../../../../characters/gallery/*.json", {
  query: "?raw",
  import: "default",
  eager: true,
});

let cards: Card[] | undefined;

export function gallery(): Card[] {
  cards ??= Object.values(files).map((file) => readCharacter(new TextEncoder().encode(file)));
  return cards;
}
