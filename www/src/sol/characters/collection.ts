/** The visitor's own characters. Each has its own key in storage, so two tabs cannot undo each other. */

import { signal } from "@preact/signals";
import { type Card, cardOf, catalogue, collectionFile } from "../../core";
import { download } from "../../shell/files";
import { plural } from "../../shell/format";
import { tell, warn } from "../../shell/notices";
import { protectWork } from "../../shell/persistence";
import { readAll, write } from "../../shell/storage";

const KIND = "character.";

/** Newest first, unless the visitor has moved them. */
export const collection = signal<Card[]>([]);
/** Why some of it is not safe or not shown, if so. */
export const trouble = signal("");

/** Codes that storage would not take, with when they were added. */
const unsaved = new Map<string, string>();
const opened = new Map<string, Card | undefined>();

function cardOrNothing(code: string): Card | undefined {
  if (!opened.has(code)) {
    try {
      opened.set(code, cardOf(code));
    } catch {
      opened.set(code, undefined);
    }
  }
  return opened.get(code);
}

function refresh(): void {
  const stored = readAll(KIND);
  for (const [code, added] of unsaved) if (write(KIND + code, added)) unsaved.delete(code);
  const entries = [...new Map([...(readAll(KIND) ?? []), ...unsaved])].sort(
    ([, a], [, b]) => Number(b) - Number(a),
  );
  collection.value = entries.flatMap(([code]) => cardOrNothing(code) ?? []);
  const unreadable = entries.length - collection.value.length;
  trouble.value = [
    !stored &&
      "This browser blocks storage, so your collection lasts only until this tab closes. Export it to keep it.",
    stored &&
      unsaved.size > 0 &&
      `This browser's storage is full: ${plural(unsaved.size, "character")} will be lost when this tab closes. Export your collection to keep it.`,
    unreadable > 0 &&
      `${plural(unreadable, "stored character")} could not be read, perhaps for being from a newer Solarium, and will be left untouched.`,
  ]
    .filter(Boolean)
    .join(" ");
}

export function openCollection(): void {
  refresh();
  addEventListener("storage", refresh);
  addEventListener("beforeunload", (event) => unsaved.size > 0 && event.preventDefault());
}

export function isKept({ code }: Card): boolean {
  return collection.value.some((kept) => kept.code === code);
}

/** Returns how many of them are in the collection now. */
export function keep(cards: Card[]): number {
  const fresh = cards.filter((card) => !isKept(card));
  const room = Math.max(0, catalogue.maxCollection - collection.value.length);
  // The first is stamped as the newest, so that an import keeps its order.
  fresh.slice(0, room).forEach(({ code }, index) => {
    unsaved.set(code, String(Date.now() - index / catalogue.maxCollection));
  });
  refresh();
  if (unsaved.size > 0) warn(trouble.value);
  else if (fresh.length > 0) protectWork();
  const left = Math.max(0, fresh.length - room);
  if (left > 0)
    warn(
      `A collection holds ${plural(catalogue.maxCollection, "character")}; there was no room for ${left}.`,
    );
  return cards.length - left;
}

/** Their time stamps are their order, so two trade places by trading those. */
export function swap(first: Card, second: Card): void {
  const stamps = new Map([...(readAll(KIND) ?? []), ...unsaved]);
  const [higher = 0, lower = 0] = [first, second].map(({ code }) => Number(stamps.get(code)));
  unsaved.set(first.code, String(lower));
  unsaved.set(second.code, String(higher > lower ? higher : lower + 0.001));
  refresh();
}

export function discard(card: Card): void {
  unsaved.delete(card.code);
  write(KIND + card.code, undefined);
  refresh();
  tell(`Removed ${card.character.name} from your collection.`, () => keep([card]));
}

export function exportCollection(): void {
  download(collectionFile(collection.value.map(({ code }) => code)));
}
