/** Character files that the visitor brings. */

import { signal } from "@preact/signals";
import { type Card, catalogue, readCharacter } from "../../core";
import { readUpTo } from "../../shell/files";
import { plural } from "../../shell/format";
import { messageOf, tell, warn } from "../../shell/notices";

export const loaded = signal<Card[]>([]);

/** A bad file is reported by name, and does not keep the others out. */
export async function loadFiles(files: File[]): Promise<void> {
  const cards: Card[] = [];
  for (const file of files) {
    try {
      cards.push(readCharacter(await readUpTo(file, catalogue.maxFileBytes)));
    } catch (error) {
      warn(`${file.name}: ${messageOf(error)}`);
    }
  }
  if (cards.length === 0) return;
  loaded.value = [
    ...new Map([...cards, ...loaded.value].map((card) => [card.code, card])).values(),
  ];
  tell(`Loaded ${plural(cards.length, "character")}.`);
}
