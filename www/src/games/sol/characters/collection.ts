/** The visitor's own characters, and how files are loaded into them. */

import { type Card, cardOf, catalogue, readFile } from "../../../core";
import { Collection } from "../../../game/collection";
import { linkHref } from "../../../share/sharing";
import { eachFile, readUpTo } from "../../../shell/files";
import { plural } from "../../../shell/format";
import { notify } from "../../../shell/notices";
import { go } from "../../../shell/router";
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

/** Adds the cards to the collection, and says how many of them it holds, as in "3 characters". */
export function keep(cards: Card[]): string {
  return plural(collection.add(cards.map(({ code }) => code)), "character");
}

/** A file holds a character, a collection, or a link that was too long to send. */
export async function loadFiles(files: File[]): Promise<void> {
  const cards: Card[] = [];
  await eachFile(files, async (file) => {
    const loaded = readFile(await readUpTo(file, catalogue.maxFileBytes));
    if ("cards" in loaded) cards.push(...loaded.cards);
    else go(linkHref(loaded.code));
  });
  if (cards.length > 0) notify(`Loaded ${keep(cards)} into your collection.`);
}
