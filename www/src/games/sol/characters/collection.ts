/** The visitor's own characters. */

import type { Card } from "../../../core";
import { cardOf, catalogue } from "../../../core";
import { Collection } from "../../../game/collection";
import { plural } from "../../../shell/format";
import { readAll } from "../../../shell/storage";

export const STORED_CHARACTERS = {
  prefix: "character.",
  noun: "character",
  max: () => catalogue.maxCollection,
};

export const collection: Collection<Card> = new Collection({
  storage: STORED_CHARACTERS,
  open: cardOf,
  messages: {
    full: (max, leftOut) =>
      `A collection holds ${plural(max, "character")}; there was no room for ${leftOut}.`,
    unsaved: storageProblem,
    removed: ({ character }) => `Removed ${character.name} from your collection.`,
  },
});

/** Says why some of the collection is not safe or not shown, or returns "". */
export function storageProblem(): string {
  const { all, unsaved } = collection.store;
  const isBlocked = !readAll(STORED_CHARACTERS.prefix);
  const unreadable = all.value.size - collection.cards.value.length;
  const problems = [
    isBlocked &&
      "This browser blocks storage, so your collection lasts only until this tab closes. Export it to keep it.",
    !isBlocked &&
      unsaved.value.size > 0 &&
      `This browser's storage is full: ${plural(unsaved.value.size, "character")} will be lost when this tab closes. Export your collection to keep it.`,
    unreadable > 0 &&
      `${plural(unreadable, "stored character")} could not be read, perhaps for being from a newer Solarium, and will be left untouched.`,
  ];
  return problems.filter(Boolean).join(" ");
}

/** Keeps them, and says how many of them are kept now, as in "3 characters". */
export function keep(cards: Card[]): string {
  return plural(collection.add(cards.map(({ code }) => code)), "character");
}
